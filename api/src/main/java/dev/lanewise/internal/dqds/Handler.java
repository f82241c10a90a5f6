package dev.lanewise.internal.dqds;

import dev.lanewise.internal.arithmetic.Exponents;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import java.util.Arrays;

/**
 * Solves one problem, whatever it holds. Each block between negligible off-diagonal entries gets a
 * scale of its own and goes to {@link ParlettMarques}; what that cannot reach goes to {@link
 * WideBisection}.
 */
final class Handler {
  /** About four transforms a row are usual, and the slowest matrices known take under twenty. */
  static final int SWEEPS_PER_ROW = 100;

  /** Scaled qd entries stay below 2^1000, which leaves the most room beneath them. */
  private static final int QD_EXPONENT = 998;

  /** Below this, a scaled eigenvalue may have been harmed by the underflow of an entry. */
  private static final double LEAST_TRUSTED = 0x1p-860;

  /** The most that one cut moves a singular value, relative to itself. */
  private static final double NEGLIGIBLE = 0x1p-56;

  private final Form form;
  private final ParlettMarques dqds;
  private final WideBisection bisection = new WideBisection();
  private final Block block = new Block();
  private double[] values = {};

  /** For each row, whether a block ends there. */
  private boolean[] cuts = {};

  Handler(Form form, ParlettMarques dqds) {
    this.form = form;
    this.dqds = dqds;
  }

  void solve(Chunk chunk, int problem) {
    try {
      block.view(chunk.entries, chunk.offDiagonal, problem, 0, chunk.rows);
      if (!Double.isFinite(block.largest()) || (form == Form.QD && block.hasNegativeEntry())) {
        chunk.invalidate(problem);
      } else {
        chunk.counters.handled++;
        chunk.flag(problem, solveBlocks(chunk, problem));
      }
    } finally {
      block.clear();
    }
  }

  private int solveBlocks(Chunk chunk, int problem) {
    int n = chunk.rows;
    if (values.length < n) {
      cuts = new boolean[n];
      values = new double[n];
    }
    findCuts();
    double[] out = chunk.values.array;
    int at = chunk.values.at(problem);
    int flags = 0;
    int first = 0;
    for (int last = 0; last < n; last++) {
      if (cuts[last]) {
        block.view(chunk.entries, chunk.offDiagonal, problem, first, last - first + 1);
        flags |= solveBlock(chunk);
        System.arraycopy(values, 0, out, at + first, block.size);
        first = last + 1;
      }
    }
    Sorting.sort(out, at, n);
    if (form == Form.BIDIAGONAL) {
      QdArray.reverse(out, at, at + n - 1);
    }
    return flags;
  }

  /**
   * Cuts at zeros and, where accuracy is relative, by both of Li's tests on the unscaled entries.
   */
  private void findCuts() {
    int n = block.size;
    for (int i = 0; i < n; i++) {
      cuts[i] = i == n - 1 || block.offDiagonal(i) == 0;
    }
    if (form != Form.TRIDIAGONAL) {
      cutNegligible(0, 1);
      cutNegligible(n - 1, -1);
    }
  }

  /** On a bidiagonal's own entries, the same recurrence is Demmel and Kahan's test. */
  private void cutNegligible(int start, int step) {
    double tolerance = form == Form.QD ? NEGLIGIBLE * NEGLIGIBLE : NEGLIGIBLE;
    double d = Math.abs(block.diagonal(start));
    for (int i = start, left = block.size - 1; left > 0; i += step, left--) {
      int between = Math.min(i, i + step);
      double ratio = Math.abs(block.offDiagonal(between)) / d;
      cuts[between] |= ratio <= tolerance;
      d = Math.abs(block.diagonal(i + step)) / (cuts[between] ? 1 : 1 + ratio);
    }
  }

  /** Fills {@link #values} for a block with no zero off-diagonal entry, and returns its flags. */
  private int solveBlock(Chunk chunk) {
    if (block.size == 1) {
      values[0] = form == Form.TRIDIAGONAL ? block.diagonal(0) : Math.abs(block.diagonal(0));
      return 0;
    }
    int flags = form == Form.TRIDIAGONAL ? solveToNorm(chunk) : solveRelatively(chunk);
    boolean overflow = Double.isInfinite(values[0]) || Double.isInfinite(values[block.size - 1]);
    return flags | (overflow ? FlagBits.OVERFLOW : 0);
  }

  private int solveRelatively(Chunk chunk) {
    int n = block.size;
    boolean squared = form == Form.BIDIAGONAL;
    int scale = load(squared ? QD_EXPONENT / 2 : QD_EXPONENT);
    if (squared) {
      Prologue.square(dqds.z.q, dqds.z.e, n);
    }
    if (!runDqds(chunk)) {
      Arrays.fill(values, 0, n, 0);
    }
    int zeros = block.hasZeroOnDiagonal() ? 1 : 0; // An unreduced block has at most one.
    int trusted = zeros;
    while (trusted < n && values[trusted] < LEAST_TRUSTED) {
      trusted++;
    }
    for (int i = trusted; i < n; i++) {
      values[i] = Math.scalb(squared ? Math.sqrt(values[i]) : values[i], -scale);
    }
    Arrays.fill(values, 0, zeros, 0);
    bisect(zeros, trusted, chunk);
    return values[zeros] < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }

  /** A tridiagonal's errors are relative to its norm, so only a subnormal norm means underflow. */
  private int solveToNorm(Chunk chunk) {
    int n = block.size;
    boolean subnormal = block.largest() < Double.MIN_NORMAL;
    int scale = load(0);
    double shift = Prologue.factor(dqds.z.q, dqds.z.e, n);
    if (!runDqds(chunk)) {
      load(0);
      Prologue.factor(dqds.z.q, dqds.z.e, n);
      block.view(dqds.z.q, 0, dqds.z.e, 0, n);
      bisect(0, n, chunk);
    }
    for (int i = 0; i < n; i++) {
      values[i] = Math.scalb(values[i] + shift, -scale);
    }
    return subnormal ? FlagBits.UNDERFLOW : 0;
  }

  /** Copies the block, scaled so that its largest entry has the exponent; returns the scaling's. */
  private int load(int exponent) {
    int n = block.size;
    int scale = exponent - Exponents.of(block.largest());
    dqds.z.reset(n);
    for (int i = 0; i < n; i++) {
      dqds.z.q[i] = Math.scalb(block.diagonal(i), scale);
      dqds.z.e[i] = i < n - 1 ? Math.scalb(block.offDiagonal(i), scale) : 0;
    }
    return scale;
  }

  private boolean runDqds(Chunk chunk) {
    boolean converged = dqds.solve(values, chunk.counters, chunk.lanes);
    Sorting.sort(values, 0, block.size);
    return converged;
  }

  private void bisect(int from, int to, Chunk chunk) {
    if (from < to) {
      chunk.counters.bisections++;
      bisection.load(block, form == Form.BIDIAGONAL);
      for (int k = from; k < to; k++) {
        values[k] = bisection.value(k);
      }
    }
  }
}
