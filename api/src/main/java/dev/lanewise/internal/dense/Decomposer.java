package dev.lanewise.internal.dense;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dqds.ValuesKernel;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.mr3.TailCorrector;
import org.jspecify.annotations.Nullable;

/** Solves a chunk in lanes or in scalar code, and gives what stalls to MR³ or dqds. */
public final class Decomposer implements BatchKernel {
  /** Matrices with more entries stay scalar, which bounds the lanes' memory. */
  private static final int MAX_LANE_ENTRIES = ImplicitQr.MAX_ORDER * ImplicitQr.MAX_ORDER;

  /** One group of lanes takes about as long as this many problems in scalar code. */
  private static final int LEAST_FOR_LANES = 3;

  private final MatrixKind kind;
  private final boolean vectors;
  private final DenseStages scalar;

  /** Replaces a bidiagonal's values, since those of QR are accurate relative to the norm only. */
  private final @Nullable ValuesKernel dqds;

  /** Recomputes the small components of a tridiagonal's vectors, where QR leaves only noise. */
  private @Nullable TailCorrector tails;

  /** Whether bands above QR's orders go straight to their own solvers, with those bounds. */
  private boolean passesLongBands;

  private @Nullable DenseStages lanes;
  private @Nullable BatchKernel longBands;

  Decomposer(MatrixKind kind, boolean vectors) {
    this(kind, vectors, DenseKernels.scalar());
  }

  Decomposer(MatrixKind kind, boolean vectors, DenseKernels scalarKernels) {
    this.kind = kind;
    this.vectors = vectors;
    scalar = new DenseStages(kind, vectors, scalarKernels);
    dqds = kind == MatrixKind.BIDIAGONAL ? ValuesKernel.forBidiagonals() : null;
    tails = kind == MatrixKind.TRIDIAGONAL ? new TailCorrector() : null;
    passesLongBands = !kind.dense;
  }

  /** Returns a kernel for eigenvalues of dense symmetric matrices. */
  public static Decomposer symmetricValues() {
    return new Decomposer(MatrixKind.SYMMETRIC, /* vectors= */ false);
  }

  /** Returns a kernel for eigenpairs of dense symmetric matrices. */
  public static Decomposer symmetricEigenpairs() {
    return new Decomposer(MatrixKind.SYMMETRIC, /* vectors= */ true);
  }

  /** Returns a kernel for eigenpairs of tridiagonals. */
  public static Decomposer tridiagonalEigenpairs() {
    return new Decomposer(MatrixKind.TRIDIAGONAL, /* vectors= */ true);
  }

  /**
   * Returns a kernel for tridiagonals to which dense matrices were reduced. Their vectors need no
   * accurate tails, but the orthogonality of dense matrices at every order.
   */
  public static Decomposer reducedEigenpairs() {
    Decomposer kernel = tridiagonalEigenpairs();
    kernel.tails = null;
    kernel.passesLongBands = false;
    return kernel;
  }

  /** Returns a kernel for singular values of dense matrices. */
  public static Decomposer matrixValues() {
    return new Decomposer(MatrixKind.GENERAL, /* vectors= */ false);
  }

  /** Returns a kernel for the thin SVD of dense matrices. */
  public static Decomposer matrixSvd() {
    return new Decomposer(MatrixKind.GENERAL, /* vectors= */ true);
  }

  /** Returns a kernel for the SVD of bidiagonals. */
  public static Decomposer bidiagonalSvd() {
    return new Decomposer(MatrixKind.BIDIAGONAL, /* vectors= */ true);
  }

  @Override
  public void solve(Chunk chunk) {
    if (passesLongBands && chunk.rows > ImplicitQr.MAX_ORDER) {
      longBands().solve(chunk);
      return;
    }
    boolean inLanes =
        chunk.lanes
            && chunk.count >= LEAST_FOR_LANES
            && (long) chunk.rows * chunk.columns <= MAX_LANE_ENTRIES;
    DenseStages pipeline = inLanes ? lanes() : scalar;
    if (!pipeline.solve(chunk, 0, chunk.count, pipeline.methodFor(chunk))) {
      for (int problem = 0; problem < chunk.count; problem++) {
        if (chunk.flags[problem] == FlagBits.NOT_CONVERGED) {
          chunk.counters.handled++;
          scalar.solve(chunk, problem, problem + 1, scalar.fallback());
        }
      }
    }
    if (dqds != null) {
      dqds.solve(chunk);
    }
    if (tails != null) {
      tails.correct(chunk);
    }
  }

  private DenseStages lanes() {
    if (lanes == null) {
      lanes = new DenseStages(kind, vectors, DenseKernels.lanes());
    }
    return lanes;
  }

  private BatchKernel longBands() {
    if (longBands == null) {
      longBands = BandSolverFallback.bandSolver(kind.singular, vectors);
    }
    return longBands;
  }
}
