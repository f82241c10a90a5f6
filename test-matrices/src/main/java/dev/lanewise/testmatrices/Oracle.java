package dev.lanewise.testmatrices;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The true singular values or eigenvalues of one matrix, by Sturm counts in double-double
 * arithmetic with a wide exponent. Any finite entries will do. Singular values descend and
 * eigenvalues ascend. Threads may share an oracle.
 *
 * <p>The values of a bidiagonal or a qd-array are resolved to about n 2^-100 of themselves, those
 * of a tridiagonal to about 2^-100 of its norm. To check all n values takes 2n counts, to measure
 * their error a few times that, and to compute them 65n.
 */
public final class Oracle {
  private enum Kind {
    BIDIAGONAL,
    QD,
    TRIDIAGONAL
  }

  /** Errors are bracketed until the ends differ by this in their bits: a thousandth at most. */
  private static final long ERROR_RESOLUTION = 1L << 42;

  private static final long INFINITY_BITS = Double.doubleToLongBits(Double.POSITIVE_INFINITY);

  private final Kind kind;
  private final int order;
  private final Sturm sturm;

  private Oracle(Kind kind, Bands bands) {
    if (bands.count() != 1) {
      throw new IllegalArgumentException("an oracle takes one matrix, not " + bands.count());
    }
    this.kind = kind;
    order = bands.order();
    double[] d = bands.diagonal();
    double[] e = bands.offDiagonal();
    if (kind == Kind.TRIDIAGONAL) {
      sturm = new Sturm(wides(order, i -> entry(d[i])), wides(order, i -> square(e, i - 1)));
    } else {
      // The Golub-Kahan form has eigenvalues of plus and minus each singular value.
      UnboundedDoubleDouble[] squares =
          wides(2 * order, i -> square(i % 2 == 1 ? d : e, (i - 1) >> 1));
      sturm = new Sturm(wides(2 * order, i -> UnboundedDoubleDouble.ZERO), squares);
    }
  }

  /** Returns the oracle for the singular values of a bidiagonal. */
  public static Oracle ofBidiagonal(Bands matrix) {
    return new Oracle(Kind.BIDIAGONAL, matrix);
  }

  /** Returns the oracle for the eigenvalues of a qd-array, whose bands are q and e. */
  public static Oracle ofQd(Bands array) {
    return new Oracle(Kind.QD, array);
  }

  /** Returns the oracle for the eigenvalues of a symmetric tridiagonal. */
  public static Oracle ofTridiagonal(Bands matrix) {
    return new Oracle(Kind.TRIDIAGONAL, matrix);
  }

  /** Returns all values, each rounded to a nearest double, or infinite if it is too large. */
  public double[] values() {
    return bisect(all());
  }

  /** Returns the k-th of {@link #values()}, counting from zero. */
  public double value(int k) {
    return bisect(new int[] {Objects.checkIndex(k, order)})[0];
  }

  /**
   * Tells whether the k-th true value is within {@code relative * |x| + absolute} of x. It never is
   * if x is not finite.
   */
  public boolean isWithin(int k, double x, double relative, double absolute) {
    double[] values = new double[order];
    values[Objects.checkIndex(k, order)] = x;
    return misses(values, new int[] {k}, radius(relative, absolute)).length == 0;
  }

  /** Returns the index of the first of n values that fails {@link #isWithin}, or -1. */
  public int firstMiss(double[] values, double relative, double absolute) {
    int[] misses = misses(values, all(), radius(relative, absolute));
    return misses.length == 0 ? -1 : misses[0];
  }

  /**
   * Returns the largest {@code |x - true| / max(|x|, floor)} among n values, overestimated by at
   * most a thousandth. It is infinite if a value is not finite.
   */
  public double relativeError(double[] values, double floor) {
    requireTolerance(floor);
    return largestError(
        values, x -> UnboundedDoubleDouble.of(Math.max(Math.abs(x), floor)), 0x1p-53);
  }

  /** Returns the largest {@code |x - true|}, in the manner of {@link #relativeError}. */
  public double absoluteError(double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    return largestError(values, x -> UnboundedDoubleDouble.of(1), Math.ulp(largest));
  }

  /** Bisects on the tolerance; a value that meets a tolerance which another misses drops out. */
  private double largestError(
      double[] values, DoubleFunction<UnboundedDoubleDouble> unit, double guess) {
    int[] suspects = all();
    long missed = 0;
    long met = INFINITY_BITS;
    long trial = Double.doubleToLongBits(guess);
    while (met - missed > (met > ERROR_RESOLUTION << 10 ? ERROR_RESOLUTION : 1)) {
      UnboundedDoubleDouble tolerance = UnboundedDoubleDouble.of(Double.longBitsToDouble(trial));
      int[] misses = misses(values, suspects, x -> unit.apply(x).times(tolerance));
      if (misses.length == 0) {
        met = trial;
      } else {
        missed = trial;
        suspects = misses;
      }
      // While no tolerance has been met, doubling it thins the suspects at the least cost.
      long half = (met - missed) / 2;
      trial = missed + (met == INFINITY_BITS ? Math.min(half, 1L << 52) : half);
    }
    boolean exact =
        missed == 0 && misses(values, suspects, x -> UnboundedDoubleDouble.ZERO).length == 0;
    return exact ? 0 : Double.longBitsToDouble(met);
  }

  private int[] misses(
      double[] values, int[] indices, DoubleFunction<UnboundedDoubleDouble> radius) {
    Shapes.requireLength("values", values, order);
    int m = indices.length;
    double[] x = Arrays.stream(indices).mapToDouble(k -> finiteOrZero(values[k])).toArray();
    int[] below =
        count(wides(m, j -> UnboundedDoubleDouble.of(x[j]).minus(radius.apply(x[j]))), false);
    int[] upTo =
        count(wides(m, j -> UnboundedDoubleDouble.of(x[j]).plus(radius.apply(x[j]))), true);
    return IntStream.range(0, m)
        .filter(
            j ->
                !Double.isFinite(values[indices[j]])
                    || below[j] > rank(indices[j])
                    || upTo[j] <= rank(indices[j]))
        .map(j -> indices[j])
        .toArray();
  }

  /** Finds for each value the least double whose upper rounding boundary is not below it. */
  private double[] bisect(int[] indices) {
    int m = indices.length;
    long[] low = new long[m];
    long[] high = new long[m];
    long[] middle = new long[m];
    Arrays.fill(low, kind == Kind.TRIDIAGONAL ? -INFINITY_BITS : 0);
    Arrays.fill(high, INFINITY_BITS);
    while (!Arrays.equals(low, high)) {
      Arrays.setAll(middle, j -> (low[j] & high[j]) + ((low[j] ^ high[j]) >> 1));
      int[] upTo = count(wides(m, j -> at(middle[j]).plus(at(middle[j] + 1)).scalb(-1)), true);
      for (int j = 0; j < m; j++) {
        if (upTo[j] > rank(indices[j])) {
          high[j] = middle[j];
        } else {
          low[j] = Math.min(middle[j] + 1, high[j]);
        }
      }
    }
    return Arrays.stream(low).mapToDouble(Oracle::doubleAt).toArray();
  }

  /** Returns the double that lies a signed number of steps from zero. */
  private static double doubleAt(long place) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(place)), (double) place);
  }

  private static UnboundedDoubleDouble at(long place) {
    return Math.abs(place) < INFINITY_BITS
        ? UnboundedDoubleDouble.of(doubleAt(place))
        : new UnboundedDoubleDouble(Long.signum(place), 0, Double.MAX_EXPONENT + 1);
  }

  private int[] count(UnboundedDoubleDouble[] x, boolean inclusive) {
    return sturm.count(kind == Kind.QD ? wides(x.length, j -> x[j].signedRoot()) : x, inclusive);
  }

  /** Returns how many eigenvalues of the counted matrix precede the k-th value. */
  private int rank(int k) {
    return switch (kind) {
      case BIDIAGONAL -> 2 * order - 1 - k;
      case QD -> order + k;
      case TRIDIAGONAL -> k;
    };
  }

  private int[] all() {
    return IntStream.range(0, order).toArray();
  }

  private UnboundedDoubleDouble square(double[] band, int i) {
    UnboundedDoubleDouble x = i < 0 ? UnboundedDoubleDouble.ZERO : entry(band[i]);
    return kind == Kind.QD ? x : x.times(x);
  }

  private UnboundedDoubleDouble entry(double x) {
    if (!Double.isFinite(x) || (kind == Kind.QD && x < 0)) {
      throw new IllegalArgumentException("the entry " + x + " is not allowed");
    }
    return UnboundedDoubleDouble.of(x);
  }

  private static DoubleFunction<UnboundedDoubleDouble> radius(double relative, double absolute) {
    requireTolerance(relative);
    requireTolerance(absolute);
    return x ->
        UnboundedDoubleDouble.of(Math.abs(x))
            .times(UnboundedDoubleDouble.of(relative))
            .plus(UnboundedDoubleDouble.of(absolute));
  }

  private static void requireTolerance(double x) {
    if (!Double.isFinite(x) || x < 0) {
      throw new IllegalArgumentException("a tolerance must be finite and not negative: " + x);
    }
  }

  private static double finiteOrZero(double x) {
    return Double.isFinite(x) ? x : 0;
  }

  private static UnboundedDoubleDouble[] wides(
      int length, IntFunction<UnboundedDoubleDouble> element) {
    UnboundedDoubleDouble[] array = new UnboundedDoubleDouble[length];
    Arrays.setAll(array, element);
    return array;
  }
}
