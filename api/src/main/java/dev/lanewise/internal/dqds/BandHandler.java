package dev.lanewise.internal.dqds;

import dev.lanewise.internal.arithmetic.Exponents;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import java.util.Arrays;

/**
 * Solves one problem, whatever it holds. Each block between negligible off-diagonal entries gets a
 * scale of its own. A long block goes to the {@link SpectrumSlicer} and a short one to {@link
 * ParlettMarques}. What those cannot reach goes to {@link UnboundedBisection}.
 */
final class BandHandler {
  /** About four transforms a row are usual, and the slowest matrices known take under twenty. */
  static final int SWEEPS_PER_ROW = 100;

  /** Scaled qd entries stay below 2^1000, which leaves the most room beneath them. */
  private static final int QD_EXPONENT = 998;

  /** Below this, a scaled eigenvalue may have been harmed by the underflow of an entry. */
  private static final double LEAST_TRUSTED = 0x1p-860;

  /** The most that one cut moves a singular value, relative to itself. */
  private static final double NEGLIGIBLE = 0x1p-56;

  /** Shorter blocks have too few values to fill lanes, and too few rows for errors to add up. */
  static final int SHORTEST_SLICED = 12;

  /** Where more than one value in this many is beyond the slicer's range, dqds is sooner done. */
  private static final int FEW = 16;

  /** Where a value lies this far below the next, the first secant finds it. */
  private static final double FAR_BELOW = 0x1p-60;

  private final BandKind kind;
  private final boolean refining;
  private final SpectrumSlicer slicer = new SpectrumSlicer();
  private final ValueRefiner refiner;
  private final ParlettMarques dqds;
  private final UnboundedBisection bisection = new UnboundedBisection();
  private final BandView block = new BandView();
  private double[] values = {};

  /** For each row, whether a block ends there. */
  private boolean[] cuts = {};

  /** Makes a handler that refines the values at risk with {@code refiner}, if {@code refining}. */
  BandHandler(BandKind kind, ParlettMarques dqds, ValueRefiner refiner, boolean refining) {
    this.refiner = refiner;
    this.refining = refining;
    this.kind = kind;
    this.dqds = dqds;
  }

  void solve(Chunk chunk, int problem) {
    try {
      block.view(chunk.entries, chunk.offDiagonal, problem, 0, chunk.rows);
      if (!Double.isFinite(block.largest()) || (kind == BandKind.QD && block.hasNegativeEntry())) {
        chunk.invalidate(problem);
      } else {
        chunk.counters.handled += chunk.rows <= FastPath.LONGEST ? 1 : 0;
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
    if (block.size < n) {
      Sorting.sort(out, at, n);
    }
    if (kind == BandKind.BIDIAGONAL) {
      QdArray.reverse(out, at, at + n - 1);
    }
    return flags;
  }

  /**
   * Cuts at zeros and, where accuracy is relative, by both of Li's tests on the unscaled entries.
   */
  private void findCuts() {
    int n = block.size;
    double mayBeNegligible = tolerance() * block.largestDiagonal();
    boolean worthTesting = false;
    for (int i = 0; i < n - 1; i++) {
      double coupling = Math.abs(block.offDiagonal(i));
      cuts[i] = coupling == 0;
      worthTesting |= coupling <= mayBeNegligible;
    }
    cuts[n - 1] = true;
    if (worthTesting && kind != BandKind.TRIDIAGONAL) {
      cutNegligible(0, 1);
      cutNegligible(n - 1, -1);
    }
  }

  private double tolerance() {
    return kind == BandKind.QD ? NEGLIGIBLE * NEGLIGIBLE : NEGLIGIBLE;
  }

  /** On a bidiagonal's own entries, the same recurrence is Demmel and Kahan's test. */
  private void cutNegligible(int start, int step) {
    double tolerance = tolerance();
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
      values[0] = kind == BandKind.TRIDIAGONAL ? block.diagonal(0) : Math.abs(block.diagonal(0));
      return 0;
    }
    int flags = kind == BandKind.TRIDIAGONAL ? solveToNorm(chunk) : solveRelatively(chunk);
    boolean overflow = Double.isInfinite(values[0]) || Double.isInfinite(values[block.size - 1]);
    return flags | (overflow ? FlagBits.OVERFLOW : 0);
  }

  private int solveRelatively(Chunk chunk) {
    int n = block.size;
    int zeros = block.nullity();
    int unreached = n < SHORTEST_SLICED ? n : slice(chunk);
    boolean sliced = unreached < n;
    if (!sliced) {
      unreached = transform(chunk);
    }
    Arrays.fill(values, 0, zeros, 0);
    bisect(zeros, unreached, chunk);
    if (refining && n >= SHORTEST_SLICED) {
      refiner.refineBlock(chunk, block, values, unreached, /* all= */ !sliced);
    }
    return values[zeros] < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }

  /** Runs the slicer, and returns how many of the least values it has not found. */
  private int slice(Chunk chunk) {
    int n = block.size;
    int scale = loadQd(SpectrumSlicer.LARGEST_EXPONENT - 1);
    int unreached = slicer.load(dqds.z.q, dqds.z.e, n, chunk.lanes);
    if (unreached > 1 + n / FEW) {
      return n;
    }
    slicer.solve(0, n, values, chunk.counters);
    unscale(unreached, scale);
    return unreached;
  }

  /** Runs dqds, and returns how many of the least values it cannot vouch for. */
  private int transform(Chunk chunk) {
    int n = block.size;
    int scale = loadQd(QD_EXPONENT);
    if (!runDqds(chunk)) {
      return n;
    }
    int unreached = 0;
    while (unreached < n && values[unreached] < LEAST_TRUSTED) {
      unreached++;
    }
    unscale(unreached, scale);
    return unreached;
  }

  /** Copies the block as a qd-array, with a largest entry of about the given even exponent. */
  private int loadQd(int exponent) {
    if (kind == BandKind.QD) {
      return load(exponent);
    }
    int scale = load(exponent / 2);
    Prologue.square(dqds.z.q, dqds.z.e, block.size);
    return scale;
  }

  private void unscale(int from, int scale) {
    if (kind == BandKind.BIDIAGONAL) {
      for (int i = from; i < block.size; i++) {
        values[i] = Math.sqrt(values[i]);
      }
    }
    Prologue.scale(values, from, block.size, -scale);
  }

  /** A tridiagonal's errors are relative to its norm, so only a subnormal norm means underflow. */
  private int solveToNorm(Chunk chunk) {
    int n = block.size;
    int scale = load(Prologue.TRIDIAGONAL_EXPONENT);
    double shift = Prologue.makeDefinite(dqds.z.q, dqds.z.e, n);
    if (n >= SHORTEST_SLICED) {
      slicer.loadTridiagonal(dqds.z.q, dqds.z.e, n, chunk.lanes);
      slicer.solve(0, n, values, chunk.counters);
    } else {
      Prologue.factor(dqds.z.q, dqds.z.e, n);
      if (!runDqds(chunk)) {
        load(Prologue.TRIDIAGONAL_EXPONENT);
        Prologue.makeDefinite(dqds.z.q, dqds.z.e, n);
        slicer.loadTridiagonal(dqds.z.q, dqds.z.e, n, chunk.lanes);
        slicer.solve(0, n, values, chunk.counters);
      }
    }
    for (int i = 0; i < n; i++) {
      values[i] += shift;
    }
    Prologue.scale(values, 0, n, -scale);
    return block.largest() < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }

  /** Copies the block, scaled so that its largest entry has the exponent; returns the scaling's. */
  private int load(int exponent) {
    int n = block.size;
    int scale = exponent - Exponents.of(block.largest());
    dqds.z.reset(n);
    System.arraycopy(block.diagonals, block.diagonalAt, dqds.z.q, 0, n);
    System.arraycopy(block.offDiagonals, block.offDiagonalAt, dqds.z.e, 0, n - 1);
    dqds.z.e[n - 1] = 0;
    Prologue.scale(dqds.z.q, 0, n, scale);
    Prologue.scale(dqds.z.e, 0, n, scale);
    return scale;
  }

  private boolean runDqds(Chunk chunk) {
    boolean converged = dqds.solve(values, chunk.counters);
    Sorting.sort(values, 0, block.size);
    return converged;
  }

  /** Finds the values of the given ranks. The one after them is known, unless there is none. */
  private void bisect(int from, int to, Chunk chunk) {
    if (from < to) {
      chunk.counters.bisections++;
      bisection.load(block, kind == BandKind.BIDIAGONAL);
      for (int k = to - 1; k >= from; k--) {
        double above = k + 1 < block.size ? values[k + 1] : Double.POSITIVE_INFINITY;
        values[k] = bisection.value(k, 0, above * FAR_BELOW);
      }
    }
  }
}
