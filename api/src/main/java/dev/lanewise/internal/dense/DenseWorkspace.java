package dev.lanewise.internal.dense;

import dev.lanewise.internal.memory.Memory;
import java.util.Arrays;

/**
 * The memory of the problems that are solved together. A group is {@link #width} problems,
 * interleaved so that a cell of {@code width} numbers holds the same quantity of each. Scalar code
 * has groups of width 1. Each group has a record of {@link #size} numbers, and the offsets here
 * count from its start.
 *
 * <p>A wide matrix is stored transposed, so {@link #rows} is never less than {@link #order}.
 */
public final class DenseWorkspace {
  /** The vectors in a block: enough to fill the multipliers, and few enough for the L1 cache. */
  public static final int BLOCK = 4;

  /** With this many groups together, the square roots of some hide the latency of the others. */
  private static final int MOST_GROUPS = 8;

  /**
   * There are fewer groups where their records would exceed this, since they would leave the cache.
   */
  private static final int CACHED_NUMBERS = 1 << 18;

  public final int width;
  public double[] cells = {};
  public int size;

  /** The end of the last record in use. */
  public int end;

  /** Whether the band is a bidiagonal, rather than a symmetric tridiagonal. */
  public final boolean singular;

  final boolean dense;
  final boolean vectors;

  public int rows;
  public int order;

  /** The dense matrix by columns, or its lower triangle; later the Householder vectors. */
  public int matrix;

  /** The cells d(0), e(0), d(1) and so on, with one spare cell before them. */
  public int band;

  /** The power of two that undoes the scaling, or NaN if an entry is not finite. */
  public int unscale;

  /** The first row of the last unreduced block, or -1 if the band is diagonal. */
  public int top;

  /** The last row of that block, or 0 if the band is diagonal. */
  public int bottom;

  /** The tridiagonal that gives the shift, laid out as the band: the band itself, or B Bᵀ. */
  public int tridiagonal;

  /** The size below which a correction of the shift is trusted. */
  public int trusted;

  public int shift;

  /** The scaled eigenvalues, or the negated singular values, so that both are to ascend. */
  public int keys;

  /** The place of each key in ascending order. */
  public int ranks;

  /**
   * For each vector, the factor 1 or -1 that makes it obey the sign rule; then as many spare cells.
   */
  int signs;

  /** {@link #BLOCK} vectors under construction, by rows. */
  public int block;

  /** In the first record only: the numbers 0, 1, 2 and so on, in every lane. */
  public int counting;

  /** The factors tau of the reflections from the left, and then of those from the right. */
  int taus;

  /** The cosine and sine of each rotation, sweep after sweep. */
  int log;

  /**
   * The cells from one column of a general matrix to the next: odd, to spread a row over the cache.
   */
  int stride;

  /** The number of cells that the input fills, from {@link #matrix} on. */
  int inputCells;

  private final DenseKernels kernels;
  private int start;
  private long next;

  DenseWorkspace(MatrixKind kind, boolean vectors, DenseKernels kernels) {
    this.vectors = vectors;
    this.kernels = kernels;
    singular = kind.singular;
    dense = kind.dense;
    width = kernels.width();
  }

  /**
   * Lays out the records, and returns how many of {@code count} problems can be loaded together.
   */
  int layOut(int longSide, int shortSide, int logCells, int count) {
    rows = longSide;
    order = shortSide;
    placeCells(logCells);
    int useful = Math.min(MOST_GROUPS, (count - 1) / width + 1);
    int groups = Math.max(1, Math.min(useful, CACHED_NUMBERS / size));
    if (cells.length < width + groups * size) {
      cells = new double[width + groups * size];
    }
    if (width > 1) {
      int fastest = kernels.transposer().alignedStart(cells, (long) count * rows * order);
      if (fastest != start) {
        start = fastest;
        placeCells(logCells);
      }
    }
    for (int i = 0; i < 2 * order; i++) {
      Arrays.fill(cells, counting + i * width, counting + (i + 1) * width, i);
    }
    return groups * width;
  }

  private void placeCells(int logCells) {
    stride = rows | 1;
    long entries = singular ? (long) stride * order : order * (order + 1L) / 2;
    next = start;
    matrix = take(dense ? entries : 0);
    band = take(2L * order) + width;
    matrix = dense ? matrix : band;
    inputCells = dense ? (int) entries : 2 * order - 1;
    tridiagonal = singular ? take(2L * order) : band;
    unscale = take(1);
    top = take(1);
    bottom = take(1);
    shift = take(1);
    trusted = take(1);
    keys = take(order);
    ranks = take(order);
    taus = take(2L * order);
    counting = take(2L * order);
    signs = take(2L * order);
    block = take(vectors ? (long) BLOCK * rows : 0);
    log = take(logCells);
    size = (int) next - start;
  }

  private int take(long count) {
    int first = (int) next;
    next += count * width;
    if (next > Memory.LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "the workspace for a " + rows + " by " + order + " matrix does not fit one array");
    }
    return first;
  }

  /** Returns what to add to an offset to reach the number of one loaded problem. */
  int origin(int problem) {
    return problem / width * size + problem % width;
  }

  /** Returns the offset of d(i). The cell after it is e(i). */
  int diagonal(int i) {
    return band + 2 * i * width;
  }

  /** Returns the offset of an entry of a general matrix. */
  int entry(int row, int column) {
    return matrix + (column * stride + row) * width;
  }

  /** Returns the offset of a symmetric matrix's diagonal entry, which its column follows. */
  int column(int j) {
    return matrix + (int) (j * (2L * order - j + 1) / 2) * width;
  }
}
