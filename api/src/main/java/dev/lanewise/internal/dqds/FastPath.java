package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Chunk;

/**
 * Takes one problem to {@link FastDqds}, or a tridiagonal to {@link RootFreeQr}, and back. {@code
 * LaneFastPath} is its twin.
 */
public final class FastPath {
  /** Longer bands gain more from splitting, and from lanes across their eigenvalues. */
  public static final int LONGEST = 512;

  /** No result overflows if no entry exceeds this. */
  public static final double GREATEST_NORM = 0x1p1000;

  /** The bits of a double that give the power of two at or below it. */
  public static final long EXPONENT_BITS = 0x7ffL << 52;

  private static final double QD_SCALE = Math.scalb(1.0, FastDqds.QD_EXPONENT);
  private static final double BIDIAGONAL_SCALE = Math.sqrt(QD_SCALE);

  private final Form form;
  private final double scale;
  private final FastDqds dqds = new FastDqds();
  private final RootFreeQr qr = new RootFreeQr();
  private final Block block = new Block();
  private double[] q = {};
  private double[] e = {};

  FastPath(Form form) {
    this.form = form;
    this.scale = scaleOf(form);
  }

  /** Returns the power of two to which a form's largest entry is scaled. */
  public static double scaleOf(Form form) {
    return switch (form) {
      case BIDIAGONAL -> BIDIAGONAL_SCALE;
      case QD -> QD_SCALE;
      case TRIDIAGONAL -> 1;
    };
  }

  /** Returns the least size of a largest entry for which the factor and all results are normal. */
  public static double leastNorm(Form form) {
    return form == Form.QD ? 0x1p-220 : 0x1p-580;
  }

  /** Writes a problem's values, and tells whether it can vouch for them. */
  boolean solve(Chunk chunk, int problem) {
    int n = chunk.rows;
    double factor = load(chunk, problem);
    if (factor == 0) {
      return false;
    }
    if (form == Form.TRIDIAGONAL) {
      for (int i = 0; i < n - 1; i++) {
        e[i] = e[i] * e[i] + RootFreeQr.LEAST_SQUARE;
      }
      return qr.solve(q, e, n, chunk.counters) && store(chunk, problem, 1 / factor);
    }
    if (form == Form.BIDIAGONAL) {
      Prologue.square(q, e, n);
    }
    for (int i = 0; i < n - 1; i++) {
      e[i] += FastDqds.LEAST_E;
    }
    if (q[0] < q[n - 1]) {
      QdArray.reverse(q, 0, n - 1);
      QdArray.reverse(e, 0, n - 2);
    }
    return dqds.solve(q, e, n, chunk.counters) && store(chunk, problem, 1 / factor);
  }

  /**
   * Copies the bands, scaled, and returns the factor, or 0 if they are for the handler. It gets
   * diagonal matrices too, because it returns their entries exactly.
   */
  private double load(Chunk chunk, int problem) {
    int n = chunk.rows;
    block.view(chunk.entries, chunk.offDiagonal, problem, 0, n);
    double coupling = block.largestOffDiagonal();
    double largest = Math.max(block.largestDiagonal(), coupling);
    double factor = 0;
    if (largest >= leastNorm(form)
        && largest <= GREATEST_NORM
        && coupling > 0
        && !(form == Form.QD && block.hasNegativeEntry())) {
      factor = scale / Double.longBitsToDouble(Double.doubleToRawLongBits(largest) & EXPONENT_BITS);
      if (q.length < n) {
        e = new double[n];
        q = new double[n];
      }
      for (int i = 0; i < n; i++) {
        q[i] = block.diagonal(i) * factor;
        e[i] = i < n - 1 ? block.offDiagonal(i) * factor : 0;
      }
    }
    block.clear();
    return factor;
  }

  private boolean store(Chunk chunk, int problem, double unscale) {
    int n = chunk.rows;
    double[] out = chunk.values.array;
    int at = chunk.values.at(problem);
    boolean singular = form == Form.BIDIAGONAL;
    boolean trusted = true;
    for (int i = 0; i < n; i++) {
      double lambda = q[i];
      double value = (singular ? Math.sqrt(lambda) : lambda) * unscale;
      trusted &= lambda >= FastDqds.LEAST_EIGENVALUE;
      out[at + (singular ? i : n - 1 - i)] = value;
    }
    Sorting.tidy(out, at, n, singular);
    return trusted || form == Form.TRIDIAGONAL;
  }
}
