package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.runtime.Interrupts;

/** Eigenvalues or singular values of banded problems: the fast path first, then the handler. */
public final class ValuesKernel implements BatchKernel {
  /** From this order on, lanes run across the values of one problem. */
  public static final int LONG_ORDER = FastPath.LONGEST + 1;

  /** A group of lanes takes about as long as three problems in scalar code. */
  private static final int FEWEST_FOR_LANES = 4;

  /** Shorter bands have too few rows for the errors of dqds to add up to the bound. */
  private static final int SHORTEST_AT_RISK = 16;

  private final BandKind kind;
  private final boolean high;
  private final FastPath fastPath;
  private final BandHandler handler;
  private final ValueRefiner refiner;

  /** Makes a kernel, which rounds every value correctly if {@code high}. */
  public ValuesKernel(BandKind kind, boolean high) {
    this.kind = kind;
    this.high = high;
    fastPath = new FastPath(kind);
    refiner = new ValueRefiner(kind, high);
    handler = new BandHandler(kind, new ParlettMarques(BandHandler.SWEEPS_PER_ROW), refiner, !high);
  }

  /** Returns a kernel for singular values of bidiagonals. */
  public static ValuesKernel forBidiagonals() {
    return new ValuesKernel(BandKind.BIDIAGONAL, /* high= */ false);
  }

  /** Returns a kernel for eigenvalues of symmetric tridiagonals. */
  public static ValuesKernel forTridiagonals() {
    return new ValuesKernel(BandKind.TRIDIAGONAL, /* high= */ false);
  }

  /** Returns a kernel that runs another, and then rounds the values of its bands correctly. */
  public static BatchKernel rounded(BandKind kind, BatchKernel kernel) {
    ValueRefiner refiner = new ValueRefiner(kind, /* high= */ true);
    return chunk -> {
      kernel.solve(chunk);
      refiner.refineChunk(chunk, FlagBits.INVALID);
    };
  }

  @Override
  public void solve(Chunk chunk) {
    int n = chunk.rows;
    boolean fast = n > 1 && n <= FastPath.LONGEST;
    if (fast) {
      fastPath.solve(chunk, chunk.lanes && chunk.count >= FEWEST_FOR_LANES);
      if (!high && n >= SHORTEST_AT_RISK && kind != BandKind.TRIDIAGONAL) {
        refiner.refineChunk(chunk, FastPath.FOR_HANDLER);
      }
    }
    for (int i = 0; i < chunk.count; i++) {
      if (!fast || chunk.flags[i] != 0) {
        Interrupts.check();
        handler.solve(chunk, i);
      }
    }
    if (high) {
      refiner.refineChunk(chunk, FlagBits.INVALID);
    }
  }
}
