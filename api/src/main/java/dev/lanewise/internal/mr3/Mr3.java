package dev.lanewise.internal.mr3;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;

/**
 * Solves one tridiagonal or bidiagonal: load it, select values, then write them with their vectors.
 *
 * <p>The {@link SplitMatrix} falls into parts. The {@link SelectedSpectrum} finds the selected
 * values at the parts' {@link RootNodes}. The {@link RepresentationTree} computes the vectors, and
 * the {@link VectorRepair} replaces those that fail the {@link OrthogonalityAudit}. An instance
 * owns O(n) workspace, and serves one thread.
 */
public final class Mr3 {
  /** The unit roundoff u. */
  static final double ROUNDOFF = 0x1p-53;

  /** The largest residual that passes, in n u times the norm; splitting may add 2 / n to it. */
  private static final double RESIDUAL_LIMIT = 12;

  private final SplitMatrix matrix = new SplitMatrix();
  private final Mr3Kernels kernels = new Mr3Kernels();
  private final RootNodes roots = new RootNodes(matrix, new RootValues(kernels));
  private final TinyValues tiny = new TinyValues();
  private final VectorOutput vectors = new VectorOutput(kernels);
  private final NullVector nullVector = new NullVector();
  private final LastBits lastBits;
  private final SelectedSpectrum spectrum;
  private final RepresentationTree tree;
  private final VectorRepair repair;

  /**
   * Makes a solver that corrects the last bits of all values if {@code high}, else those at risk.
   */
  public Mr3(boolean high) {
    lastBits = new LastBits(high);
    spectrum = new SelectedSpectrum(matrix, roots, tiny, lastBits);
    VectorQueue queue = new VectorQueue(matrix, roots, spectrum, kernels, vectors);
    tree = new RepresentationTree(roots, new NodeBisection(kernels), queue);
    repair = new VectorRepair(matrix, spectrum, vectors);
  }

  /** Returns a kernel for all eigenpairs of tridiagonals, or the whole SVD of bidiagonals. */
  public static BatchKernel kernel(boolean bidiagonal) {
    Mr3 solver = new Mr3(/* high= */ false);
    return chunk -> solver.solveAll(chunk, bidiagonal);
  }

  static double residualLimit(SplitMatrix matrix, ScaledSubmatrix part) {
    return RESIDUAL_LIMIT * ROUNDOFF * matrix.problemOrder * part.norm;
  }

  /** Solves every problem of a chunk whole. */
  private void solveAll(Chunk chunk, boolean bidiagonal) {
    for (int problem = 0; problem < chunk.count; problem++) {
      if (load(chunk, problem, bidiagonal)) {
        selectIndices(0, chunk.rows);
        write(chunk, problem);
      } else {
        chunk.invalidate(problem);
      }
    }
  }

  /** Loads one problem of a chunk, and tells whether it is finite. */
  public boolean load(Chunk chunk, int problem, boolean bidiagonal) {
    kernels.allowLanes(chunk.lanes);
    double[] d = chunk.entries.array;
    double[] e = chunk.offDiagonal.array;
    int dAt = chunk.entries.at(problem);
    int eAt = chunk.offDiagonal.at(problem);
    lastBits.open(chunk, problem, bidiagonal);
    if (!bidiagonal) {
      return matrix.loadTridiagonal(d, dAt, e, eAt, chunk.rows);
    }
    tiny.load(d, dAt, e, eAt, chunk.rows);
    return matrix.loadBidiagonal(d, dAt, e, eAt, chunk.rows);
  }

  /** Computes the values from place {@code from} up to {@code to}, and returns their number. */
  public int selectIndices(int from, int to) {
    spectrum.selectIndices(from, to);
    return spectrum.size();
  }

  /** Computes the values in (lower, upper], and returns their number. */
  public int selectInterval(double lower, double upper) {
    spectrum.selectInterval(lower, upper);
    return spectrum.size();
  }

  /** Writes the selected values and the flags, and the vectors if the chunk has room for them. */
  public void write(Chunk chunk, int problem) {
    lastBits.close();
    int flags = spectrum.write(chunk.values.array, chunk.values.at(problem));
    if (chunk.left.size > 0) {
      try {
        vectors.open(matrix, spectrum.size(), chunk.left, chunk.right, problem);
        for (int part = 0; part < matrix.parts; part++) {
          writeVectors(part);
        }
        flags |= repair.ensureOrthogonal(chunk.counters) ? 0 : FlagBits.NOT_CONVERGED;
      } finally {
        vectors.close();
      }
    }
    chunk.flag(problem, flags);
  }

  private void writeVectors(int index) {
    int start = matrix.start[index];
    int first = 0;
    int end = matrix.orderOf(index);
    while (first < end && spectrum.column(start + first) < 0) {
      first++;
    }
    while (first < end && spectrum.column(start + end - 1) < 0) {
      end--;
    }
    if (first == end) {
      return;
    }
    roots.open(index);
    ScaledSubmatrix part = roots.part;
    if (part.isNull(first)) {
      writeNullPair(index, spectrum.column(start + first++));
    } else if (part.isTrivial()) {
      int column = spectrum.column(start + first++);
      for (int row = start; row < start + part.order; row++) {
        vectors.set(row, column, part.golubKahan && row % 2 == 1 ? Math.signum(part.e[0]) : 1);
      }
    }
    if (first < end) {
      tree.solve(first, end, matrix.problemOrder);
    }
  }

  /** Writes a part's null vector to V, and that of the next part of odd order to U. */
  private void writeNullPair(int part, int column) {
    int partner = part + 1;
    while (matrix.start[partner + 1] % 2 == 1) {
      partner++;
    }
    nullVector.write(matrix, part, vectors, column);
    nullVector.write(matrix, partner, vectors, column);
    vectors.orient(column);
  }
}
