package dev.lanewise;

import dev.lanewise.internal.runtime.Engines;
import dev.lanewise.internal.runtime.Verdicts;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;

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
  private static final Backend SCALAR = new Backend(() -> Double.POSITIVE_INFINITY);
  private static final Backend VECTOR = new Backend(() -> Double.POSITIVE_INFINITY);
  private static final Backend BEST = new Backend(() -> Double.POSITIVE_INFINITY);

  private final DoubleSupplier jobScale;

  /**
   * The code that {@link #best} runs for one operation on a class of shapes. Threads may share it.
   *
   * @param operation the operation's name
   * @param shapes the rows, columns and problems of a call, such as "3 x 3, 64+ at a time"
   * @param lanes whether lanes run, rather than scalar code
   * @param reason why, in words that may change between releases
   */
  public record Route(String operation, String shapes, boolean lanes, String reason) {
    @Override
    public String toString() {
      return operation + ", " + shapes + ": " + (lanes ? "lanes" : "scalar") + " (" + reason + ")";
    }
  }

  private Backend(DoubleSupplier jobScale) {
    this.jobScale = jobScale;
  }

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
   * #fallbackReason}. Vector code is slow until it is compiled, so calls run scalar code while one
   * short-lived daemon thread, or the solver's executor if it has one, compiles the lanes that they
   * need. All solvers turn to those lanes once they allocate nothing and measure faster than scalar
   * code. {@link #routes} tells which code runs.
   *
   * <p>If no thread can be had, or the system property {@code lanewise.compile.background} is
   * {@code false}, callers compile the lanes by running them, once there has been enough work to
   * repay that. A few calls are then slow, unless the solver was warmed up.
   */
  public static Backend best() {
    return BEST;
  }

  /**
   * Returns a variant of {@link #best} for a program that ends with its job, and minds no slow
   * calls on the way. It stays scalar unless the sizes of the problems so far foretell about 1.5 s
   * of scalar work for each thread. Callers then compile the lanes by running them, which ends the
   * job soonest.
   *
   * @param share gives the share of the job that the calls so far cover, with the one in progress.
   *     It is called often, from any thread. NaN counts as a half
   * @param threads how many threads work on the job
   */
  public static Backend bestForJob(DoubleSupplier share, int threads) {
    Objects.requireNonNull(share, "share");
    if (threads < 1) {
      throw new IllegalArgumentException("the thread count must be at least 1, but is " + threads);
    }
    return new Backend(
        () -> {
          double covered = share.getAsDouble();
          return 1 / ((covered > 0 ? covered : 0.5) * threads);
        });
  }

  /**
   * Returns one thread's part of the whole job, as a multiple of the work so far. It is infinite
   * except for {@link #bestForJob}.
   */
  public double jobScale() {
    return jobScale.getAsDouble();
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
    return chooses() ? Engines.obstacle() : Optional.empty();
  }

  /**
   * Returns which code {@link #best} runs at this moment, and why, for the operations and shapes
   * that could use lanes and that it has met in this JVM. Other backends make no choice, and return
   * an empty list.
   */
  public List<Route> routes() {
    if (!chooses()) {
      return List.of();
    }
    return Verdicts.all().stream()
        .sorted(Comparator.comparing(Verdicts::operation))
        .flatMap(
            all ->
                all.list().stream()
                    .map(v -> new Route(all.operation(), v.shapes(), v.lanes(), v.reason())))
        .toList();
  }

  private boolean chooses() {
    return !equals(SCALAR) && !equals(VECTOR);
  }

  /** Describes this backend. For {@link #best} it adds on how many routes lanes run so far. */
  @Override
  public String toString() {
    if (!isVector()) {
      return "scalar" + fallbackReason().map(reason -> " (" + reason + ")").orElse("");
    }
    String vector = "vector (" + lanes() + " lanes, " + lanes() * Double.SIZE + " bits)";
    if (equals(VECTOR)) {
      return vector;
    }
    List<Route> routes = routes();
    long inLanes = routes.stream().filter(Route::lanes).count();
    return inLanes == 0
        ? vector + " once compiled; scalar so far"
        : vector + " on " + inLanes + " of " + routes.size() + " routes so far, and else scalar";
  }
}
