package dev.lanewise.internal.batch;

/** Solves chunks of one operation. It owns its workspace, and one thread uses it at a time. */
@FunctionalInterface
public interface BatchKernel {
  /** Writes every output and every flag byte of the chunk, and leaves its inputs alone. */
  void solve(Chunk chunk);
}
