package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.functions.TaylorPolynomial.ADDEND;
import static dev.lanewise.internal.functions.TaylorPolynomial.LEFT;
import static dev.lanewise.internal.functions.TaylorPolynomial.RIGHT;
import static dev.lanewise.internal.functions.TaylorPolynomial.combine;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The steps of {@link Exponential} on one group of lanes, for any order. Matrices are stored by
 * rows, {@code stride} apart, and each takes {@code size} numbers.
 */
@Kernel.Unrolled
public class ExponentialSteps {
  // The matrices that follow Y(0) to Y(3) of the polynomial.
  static final int LEFT_FACTOR = 4;
  static final int RIGHT_FACTOR = 5;
  static final int ADDED = 6;
  static final int MATRICES = 7;

  // The cells of the state.
  /** Nonzero for a problem that is left to the handler. */
  static final int MARK = 0;

  static final int SQUARINGS_LEFT = 1;

  /** The sum of the magnitudes of the terms in the last squaring, if that is checked. */
  static final int TERMS = 2;

  /** Two cells for each row: the real part on the diagonal, and its rounding error. */
  static final int DIAGONAL = 3;

  // The cells before the entries of a vector.
  static final int LARGEST = 0;
  static final int TOTAL = 1;
  static final int ENTRIES = 2;

  /** Multiplies a vector by |A|, and finds the product's largest entry and its total. */
  @Kernel
  public void raiseReal(double[] w, int a, int n, int stride, int from, int to) {
    raise(Entries.at(w, a, false), 4, n, stride, from, to);
  }

  /** As {@link #raiseReal}, for a complex A. */
  @Kernel
  public void raiseComplex(double[] w, int a, int n, int stride, int from, int to) {
    raise(Entries.at(w, a, true), 2, n, stride, from, to);
  }

  /** Takes several rows together, since the loops are short. The last row may be repeated. */
  private static void raise(Entries a, int rows, int n, int stride, int from, int to) {
    double[] w = a.w();
    double largest = 0;
    double total = 0;
    for (int first = 0; first < n; first += rows) {
      double[] sums = new double[rows];
      for (int j = 0; j < n; j++) {
        for (int i = 0; i < rows; i++) {
          Entry entry = row(a, Math.min(first + i, n - 1), stride).get(j);
          sums[i] = fma(entry.size(), w[from + (ENTRIES + j) * WIDTH], sums[i]);
        }
      }
      for (int i = 0; i < rows; i++) {
        w[to + (ENTRIES + Math.min(first + i, n - 1)) * WIDTH] = sums[i];
        total += first + i < n ? sums[i] : 0;
        largest = sums[i] > largest ? sums[i] : largest;
      }
    }
    w[to + LARGEST * WIDTH] = largest;
    w[to + TOTAL * WIDTH] = total;
  }

  private static Entries row(Entries matrix, int i, int stride) {
    return Entries.at(matrix.w(), matrix.start() + i * stride, matrix.complex());
  }

  /**
   * Chooses the number of squarings s from the row sums of |A|^4 and |A|^6, and divides A by 2^s.
   */
  @Kernel
  public void scale(double[] w, int a, int size, int fourth, int sixth, int at) {
    Entries state = Entries.at(w, at, false);
    double needed = Squarings.needed(w[fourth + LARGEST * WIDTH], w[sixth + LARGEST * WIDTH]);
    double squarings = needed > Squarings.MOST ? 0 : needed;
    state.setRe(MARK, needed - squarings);
    state.setRe(SQUARINGS_LEFT, squarings);
    double factor = RealPowers.twoTo(-squarings);
    for (int p = a; p < a + size; p += WIDTH) {
      w[p] *= factor;
    }
  }

  /** Makes the factors of the polynomial's stage 1. */
  @Kernel
  public void prepareStage1(double[] w, int a, int size) {
    prepare(1, w, a, size);
  }

  /** Makes the factors and the addend of stage 2. */
  @Kernel
  public void prepareStage2(double[] w, int a, int size) {
    prepare(2, w, a, size);
  }

  /** Makes those of stage 3. */
  @Kernel
  public void prepareStage3(double[] w, int a, int size) {
    prepare(3, w, a, size);
  }

  private static void prepare(int stage, double[] w, int a, int size) {
    for (int p = a; p < a + size; p += WIDTH) {
      Entries all = new Entries(w, p, size, false);
      Entries[] y = {all, all.from(1), all.from(2), all.from(3)};
      Entry right = combine(RIGHT[stage], y, 0);
      if (stage >= TaylorPolynomial.FIRST_WITH_ADDEND) {
        Entry left = combine(LEFT[stage], y, 0);
        all.set(ADDED, combine(ADDEND[stage], y, 0));
        all.set(LEFT_FACTOR, left);
      }
      all.set(RIGHT_FACTOR, right);
    }
  }

  /** Starts the squarings from X = I + E, for an E whose diagonal entries are a step apart. */
  @Kernel
  public void start(double[] w, int e, int n, int step, int at) {
    Entries state = Entries.at(w, at, false);
    for (int i = 0; i < n; i++) {
      double entry = w[e + i * step];
      double high = 1 + entry;
      state.setRe(DIAGONAL + 2 * i, high);
      state.setRe(DIAGONAL + 2 * i + 1, entry - (high - 1));
    }
    state.setRe(TERMS, 0);
  }

  /**
   * Puts the precise diagonal into X, and copies X to the results of the problems that have no
   * squarings left. Tells whether any has some.
   */
  @Kernel
  public boolean settle(double[] w, int x, int n, int step, int results, int size, int at) {
    Entries state = Entries.at(w, at, false);
    for (int i = 0; i < n; i++) {
      w[x + i * step] = state.re(DIAGONAL + 2 * i);
    }
    double left = state.re(SQUARINGS_LEFT);
    state.setRe(SQUARINGS_LEFT, left - 1);
    if (any(left == 0)) {
      for (int p = 0; p < size; p += WIDTH) {
        w[results + p] = left == 0 ? w[x + p] : w[results + p];
      }
    }
    return any(left > 0);
  }

  /** Finds the precise diagonal of X², for a real X. */
  @Kernel
  public void squareRealDiagonal(double[] w, int x, int n, int stride, int at) {
    squareDiagonal(Entries.at(w, x, false), n, stride, Entries.at(w, at, false).from(DIAGONAL));
  }

  /** Finds its real parts, for a complex X. */
  @Kernel
  public void squareComplexDiagonal(double[] w, int x, int n, int stride, int at) {
    squareDiagonal(Entries.at(w, x, true), n, stride, Entries.at(w, at, false).from(DIAGONAL));
  }

  private static void squareDiagonal(Entries x, int n, int stride, Entries diagonal) {
    for (int i = 0; i < n; i++) {
      Entries row = row(x, i, stride);
      double d = diagonal.re(2 * i);
      Entry rest = new Entry((d + d) * diagonal.re(2 * i + 1), 0, x.complex());
      row.setRe(i, 0);
      for (int k = 0; k < n; k++) {
        rest = rest.plusProduct(row.get(k), row(x, k, stride).get(i));
      }
      row.setRe(i, d);
      double high = fma(d, d, rest.re());
      diagonal.setRe(2 * i, high);
      diagonal.setRe(2 * i + 1, fma(d, d, -high) + rest.re());
    }
  }

  /** Judges the last squaring of the problems that go on, from the row sums of |X| and |X|². */
  @Kernel
  public void survey(double[] w, int first, int second, int n, int at) {
    Entries state = Entries.at(w, at, false);
    boolean goesOn = state.re(SQUARINGS_LEFT) >= 0;
    boolean sound = isSound(n, w[first + TOTAL * WIDTH], state.re(TERMS));
    state.setRe(MARK, goesOn && !sound ? 1 : state.re(MARK));
    state.setRe(TERMS, goesOn ? w[second + TOTAL * WIDTH] : state.re(TERMS));
  }

  /** As {@link Squarings#isSound}, but a result may underflow. */
  static boolean isSound(int n, double size, double terms) {
    return Squarings.isSound(n, size + Double.MIN_NORMAL, terms);
  }
}
