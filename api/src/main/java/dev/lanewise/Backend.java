package dev.lanewise;

import dev.lanewise.internal.runtime.Engines;
import java.util.Optional;

/**
 * The code that runs a call: scalar Java, or SIMD lanes. Every backend gives the same bits.
 *
 * <p>The vector backend needs {@code lanewise-engine}, the module {@code jdk.incubator.vector}, the
 * C2 compiler and hardware FMA. It uses the widest vectors of the CPU, unless the system property
 * {@code lanewise.vector.bits} is 128, 256 or 512 when it loads.
 *
 * <p>Instances are immutable, and threads may share them.
 */
public final class Backend {
  private static final Backend SCALAR = new Backend();
  private static final Backend VECTOR = new Backend();
  private static final Backend BEST = new Backend();

  private Backend() {}

  /** Returns the backend that works on every JVM. */
  public static Backend scalar() {
    return SCALAR;
  }

  /**
   * Returns the backend that uses lanes from the first call on.
   *
   * @throws IllegalStateException if it cannot load, with the reason
   */
  public static Backend vector() {
    Optional<String> obstacle = Engines.obstacle();
    if (obstacle.isPresent()) {
      throw new IllegalStateException("the vector backend cannot load: " + obstacle.get());
    }
    return VECTOR;
  }

  /**
   * Returns the vector backend if it can load, and else the scalar one with a {@link
   * #fallbackReason}. Vector code is slow until it is compiled, so a solver that has not been
   * warmed up runs scalar code until it has met enough work for compiling to pay.
   */
  public static Backend best() {
    return BEST;
  }

  /** Tells whether this backend has lanes. */
  public boolean isVector() {
    return !equals(SCALAR) && Engines.obstacle().isEmpty();
  }

  /** Returns how many doubles one instruction works on. */
  public int lanes() {
    return isVector() ? Engines.lanes() : 1;
  }

  /** Returns why {@link #best} fell back to scalar code, if this is it and it did. */
  public Optional<String> fallbackReason() {
    return equals(BEST) ? Engines.obstacle() : Optional.empty();
  }

  @Override
  public String toString() {
    return isVector()
        ? "vector (" + lanes() + " lanes, " + lanes() * Double.SIZE + " bits)"
        : "scalar" + fallbackReason().map(reason -> " (" + reason + ")").orElse("");
  }
}
