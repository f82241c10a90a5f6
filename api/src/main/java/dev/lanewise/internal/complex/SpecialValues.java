package dev.lanewise.internal.complex;

/**
 * A handler's results at zero, infinity and NaN, as a table. There they depend only on the sign and
 * the kind of each component, and looking them up takes a fraction of the handler's time.
 */
final class SpecialValues {
  /** One number of each kind. */
  private static final double[] KINDS = {0, 1, Double.POSITIVE_INFINITY, Double.NaN};

  private static final int SIGNED_KINDS = 2 * KINDS.length;

  /** Stands in the table for the flags of a point that it does not cover. */
  private static final byte ABSENT = -1;

  final double[] re = new double[SIGNED_KINDS * SIGNED_KINDS];
  final double[] im = new double[re.length];
  final byte[] flags = new byte[re.length];

  SpecialValues(Formula formula) {
    Evaluator evaluator = new Evaluator(formula);
    Domain domain = formula.domain();
    for (int entry = 0; entry < flags.length; entry++) {
      double x = example(entry / SIGNED_KINDS);
      double y = example(entry % SIGNED_KINDS);
      flags[entry] = evaluator.handle(x, y);
      re[entry] = evaluator.re();
      im[entry] = evaluator.im();
      if (matters(x, domain.realLimit(), y) || matters(y, domain.imaginaryLimit(), x)) {
        flags[entry] = ABSENT;
      }
    }
  }

  /** Returns the place of a point in the table, or -1 if it has none. */
  int find(double x, double y) {
    double size = Math.abs(x) + Math.abs(y);
    if (size > 0 && size <= Double.MAX_VALUE) {
      return -1;
    }
    int entry = signedKind(x) * SIGNED_KINDS + signedKind(y);
    return flags[entry] == ABSENT ? -1 : entry;
  }

  /**
   * Tells whether the value of a finite component counts, as an angle's does even beside infinity.
   */
  private static boolean matters(double component, double limit, double other) {
    boolean angle = limit == SinCos.LIMIT;
    return Math.abs(component) == 1 && (Double.isFinite(other) || (angle && !Double.isNaN(other)));
  }

  /** Counts the thresholds that the magnitude exceeds, with no branch to mispredict. */
  private static int signedKind(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long size = bits & ~Bits.SIGN;
    long kind =
        (-size >>> 63) + ((Bits.EXPONENT - 1 - size) >>> 63) + ((Bits.EXPONENT - size) >>> 63);
    return (int) (2 * kind + (bits >>> 63));
  }

  private static double example(int signedKind) {
    return Bits.flip(KINDS[signedKind / 2], (long) signedKind << 63);
  }
}
