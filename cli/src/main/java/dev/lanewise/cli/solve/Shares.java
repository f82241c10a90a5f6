package dev.lanewise.cli.solve;

import dev.lanewise.Flags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Spreads the elements of each chunk over threads, since the library's elementwise calls use one.
 *
 * @param <S> the solver, of which each thread has its own
 */
public final class Shares<S> {
  /** Fewer elements take less time than handing them to another thread. */
  private static final int LEAST = 1 << 13;

  private final Workers workers;
  private final int most;
  private final Supplier<S> newSolver;
  private final List<S> solvers = new ArrayList<>();

  /** Solves the elements from {@code from} up to {@code to}. */
  public interface Call<S> {
    void solve(S solver, int from, int to, Flags flags);
  }

  /** Makes shares for at most {@code most} threads. */
  public Shares(Workers workers, int most, Supplier<S> newSolver) {
    this.workers = workers;
    this.most = most;
    this.newSolver = newSolver;
  }

  /** Solves {@code count} elements, and returns their flags. */
  public byte[] solve(int count, Call<S> call) {
    int shares = Math.max(1, Math.min(most, count / LEAST));
    while (solvers.size() < shares) {
      solvers.add(newSolver.get());
    }
    byte[] all = new byte[count];
    workers.forEach(
        shares,
        share -> {
          int from = (int) ((long) count * share / shares);
          int to = (int) ((long) count * (share + 1) / shares);
          Flags flags = Flags.allocate(to - from);
          call.solve(solvers.get(share), from, to, flags);
          System.arraycopy(flags.toByteArray(), 0, all, from, to - from);
        });
    return all;
  }
}
