package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.runtime.Engines;
import dev.lanewise.internal.runtime.Interrupts;
import org.jspecify.annotations.Nullable;

/** Eigenvalues or singular values of banded problems: the fast path first, then the handler. */
public final class ValuesKernel implements BatchKernel {
  /** A group of lanes takes about as long as three problems in scalar code. */
  private static final int FEWEST_FOR_LANES = 4;

  private final Form form;
  private final FastPath scalar;
  private final Handler handler;
  private final Polisher polisher;
  private @Nullable DqdsKernels lanes;

  private ValuesKernel(Form form) {
    this.form = form;
    scalar = new FastPath(form);
    polisher = new Polisher(form);
    handler = new Handler(form, new ParlettMarques(Handler.SWEEPS_PER_ROW));
  }

  /** Returns a kernel for singular values of bidiagonals. */
  public static ValuesKernel forBidiagonals() {
    return new ValuesKernel(Form.BIDIAGONAL);
  }

  /** Returns a kernel for eigenvalues of qd-arrays. */
  public static ValuesKernel forQdArrays() {
    return new ValuesKernel(Form.QD);
  }

  /** Returns a kernel for eigenvalues of symmetric tridiagonals. */
  public static ValuesKernel forTridiagonals() {
    return new ValuesKernel(Form.TRIDIAGONAL);
  }

  @Override
  public int fewestForLanes() {
    return FEWEST_FOR_LANES;
  }

  @Override
  public void solve(Chunk chunk) {
    boolean fast = chunk.rows > 1 && chunk.rows <= FastPath.LONGEST;
    boolean inLanes = fast && chunk.lanes && chunk.count >= FEWEST_FOR_LANES;
    if (inLanes) {
      lanes().fastPath(form, chunk);
    }
    for (int i = 0; i < chunk.count; i++) {
      if (!inLanes || chunk.flags[i] != 0) {
        solveAlone(chunk, i, fast && !inLanes);
      }
    }
    if (polisher.concerns(chunk.rows)) {
      for (int i = 0; i < chunk.count; i++) {
        if ((chunk.flags[i] & FlagBits.INVALID) == 0) {
          polisher.polish(chunk, i);
        }
      }
    }
  }

  private void solveAlone(Chunk chunk, int problem, boolean tryFastPath) {
    Interrupts.check();
    if (tryFastPath && scalar.solve(chunk, problem)) {
      chunk.flag(problem, 0);
    } else {
      handler.solve(chunk, problem);
    }
  }

  private DqdsKernels lanes() {
    if (lanes == null) {
      lanes = Engines.kernel(DqdsKernels.class);
    }
    return lanes;
  }
}
