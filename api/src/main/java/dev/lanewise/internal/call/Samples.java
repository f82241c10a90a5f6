package dev.lanewise.internal.call;

import dev.lanewise.Backend;

/** Makes the calls by which an operation's code is compiled and timed. Any thread may ask. */
@FunctionalInterface
public interface Samples {
  /**
   * Returns a quiet call on one thread, with a solver and memory of its own. It should need the
   * kernels that {@code shape} needs, and may be smaller: about a millisecond in scalar code.
   *
   * @param backend the scalar or the vector backend
   * @param hard whether to take the rare branches, as C2 compiles only those that it has seen
   */
  Runnable call(Backend backend, Shape shape, boolean hard);
}
