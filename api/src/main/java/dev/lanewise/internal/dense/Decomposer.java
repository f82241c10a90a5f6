package dev.lanewise.internal.dense;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dqds.ValuesKernel;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.mr3.TailCorrector;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/** Routes a chunk to lanes or to their scalar twin, and what stalls there to MR³ or dqds. */
public final class Decomposer implements BatchKernel {
  /** Matrices with more entries stay scalar, which bounds the lanes' memory. */
  private static final int MAX_LANE_ENTRIES = ImplicitQr.MAX_ORDER * ImplicitQr.MAX_ORDER;

  /** One group of lanes takes about as long as this many problems in scalar code. */
  private static final int LEAST_FOR_LANES = 3;

  private final Form form;
  private final boolean vectors;
  private final Pipeline scalar;

  /** Replaces a bidiagonal's values, since those of QR are accurate relative to the norm only. */
  private final @Nullable ValuesKernel dqds;

  /** Recomputes the small components of a tridiagonal's vectors, where QR leaves only noise. */
  private final @Nullable TailCorrector tails;

  private @Nullable Pipeline lanes;
  private @Nullable BatchKernel longBands;

  Decomposer(Form form, boolean vectors) {
    this(form, vectors, new ScalarDenseKernels());
  }

  Decomposer(Form form, boolean vectors, DenseKernels scalarKernels) {
    this.form = form;
    this.vectors = vectors;
    scalar = new Pipeline(form, vectors, scalarKernels);
    dqds = form == Form.BIDIAGONAL ? ValuesKernel.forBidiagonals() : null;
    tails = form == Form.TRIDIAGONAL ? new TailCorrector() : null;
  }

  /** Returns a kernel for eigenvalues of dense symmetric matrices. */
  public static Decomposer symmetricValues() {
    return new Decomposer(Form.SYMMETRIC, /* vectors= */ false);
  }

  /** Returns a kernel for eigenpairs of dense symmetric matrices. */
  public static Decomposer symmetricEigenpairs() {
    return new Decomposer(Form.SYMMETRIC, /* vectors= */ true);
  }

  /** Returns a kernel for eigenpairs of tridiagonals. */
  public static Decomposer tridiagonalEigenpairs() {
    return new Decomposer(Form.TRIDIAGONAL, /* vectors= */ true);
  }

  /** Returns a kernel for singular values of dense matrices. */
  public static Decomposer matrixValues() {
    return new Decomposer(Form.GENERAL, /* vectors= */ false);
  }

  /** Returns a kernel for the thin SVD of dense matrices. */
  public static Decomposer matrixSvd() {
    return new Decomposer(Form.GENERAL, /* vectors= */ true);
  }

  /** Returns a kernel for the SVD of bidiagonals. */
  public static Decomposer bidiagonalSvd() {
    return new Decomposer(Form.BIDIAGONAL, /* vectors= */ true);
  }

  @Override
  public int fewestForLanes() {
    return LEAST_FOR_LANES;
  }

  @Override
  public void solve(Chunk chunk) {
    if (!form.dense && chunk.rows > ImplicitQr.MAX_ORDER) {
      longBands().solve(chunk);
      return;
    }
    boolean inLanes =
        chunk.lanes && chunk.count >= LEAST_FOR_LANES && chunk.entries.size <= MAX_LANE_ENTRIES;
    Pipeline pipeline = inLanes ? lanes() : scalar;
    if (!pipeline.solve(chunk, 0, chunk.count, pipeline.methodFor(chunk))) {
      for (int problem = 0; problem < chunk.count; problem++) {
        if (chunk.flags[problem] == FlagBits.NOT_CONVERGED) {
          chunk.counters.handled++;
          scalar.solve(chunk, problem, problem + 1, scalar.handover());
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

  private Pipeline lanes() {
    if (lanes == null) {
      lanes = new Pipeline(form, vectors, Engines.kernel(DenseKernels.class));
    }
    return lanes;
  }

  private BatchKernel longBands() {
    if (longBands == null) {
      longBands = Handover.bandSolver(form.singular, vectors);
    }
    return longBands;
  }
}
