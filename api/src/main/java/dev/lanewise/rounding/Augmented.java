package dev.lanewise.rounding;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Drivers;
import dev.lanewise.internal.batch.Threads;
import dev.lanewise.internal.rounding.AugmentKernel;
import dev.lanewise.internal.rounding.AugmentedOperation;
import dev.lanewise.internal.rounding.Compensated;
import dev.lanewise.internal.rounding.ExactOperation;
import java.nio.DoubleBuffer;
import java.util.concurrent.Executor;

/**
 * The augmented operations of IEEE 754-2019 on doubles, and a compensated sum and dot product.
 *
 * <p>An augmented operation gives a head, which is the result rounded to nearest with ties toward
 * zero, and a tail, which is the head's error. A tail that is exactly zero has the head's sign. If
 * the head is infinite or NaN, so is the tail. Head plus tail is exact unless the head overflows or
 * a product's tail underflows, and only then is {@code INEXACT} raised. A substitution sees the
 * head as part 0 and the tail as part 1.
 *
 * <p>Buffers, overlap, allocation and interrupts are as for {@link Rounder}. Threads may not share
 * an instance.
 */
public final class Augmented {
  /**
   * The result of one augmented operation. Threads may share it.
   *
   * @param head the rounded result
   * @param tail the exact result minus the head
   */
  public record Pair(double head, double tail) {}

  private static final ExactOperation[] STEPS = {
    ExactOperation.ADD, ExactOperation.SUBTRACT, ExactOperation.MULTIPLY
  };

  private final Drivers<ExactOperation> drivers;
  private final AugmentedOperation scalar = new AugmentedOperation();
  private final Compensated compensated;

  private Augmented(Backend backend, Threads threads) {
    drivers = new Drivers<>(ExactOperation.class, AugmentKernel::describe, backend, threads);
    compensated = new Compensated(backend, threads.executor());
  }

  /** Returns an instance on the best backend. */
  public static Augmented create() {
    return create(Backend.best());
  }

  /** Returns an instance on the given backend. */
  public static Augmented create(Backend backend) {
    return new Augmented(backend, Threads.of(1));
  }

  /**
   * Returns a new instance that uses threads as {@code SpectralSolver.withThreads} does. Sums stay
   * on one thread.
   */
  public Augmented withThreads(int count) {
    return new Augmented(backend(), Threads.of(count));
  }

  /** Returns a new instance that uses an executor as {@code SpectralSolver.withExecutor} does. */
  public Augmented withExecutor(Executor executor, int count) {
    return new Augmented(backend(), Threads.of(executor, count));
  }

  /** Returns the backend. */
  public Backend backend() {
    return drivers.backend();
  }

  /** Runs all operations on samples until the JIT has compiled them, and returns this instance. */
  public Augmented warmUp() {
    drivers.warmUp(STEPS);
    compensated.warmUp();
    return this;
  }

  /** Returns x + y as a head and a tail. */
  public Pair add(double x, double y) {
    return one(ExactOperation.ADD, x, y);
  }

  /** Sets each element of {@code head} and {@code tail} to the two parts of x + y. */
  public void add(double[] x, double[] y, double[] head, double[] tail, Flags flags) {
    drivers.call(ExactOperation.ADD).with(x).with(y).with(head).with(tail).run(flags);
  }

  /** Sets each element of {@code head} and {@code tail} to the two parts of x + y. */
  public void add(
      DoubleBuffer x, DoubleBuffer y, DoubleBuffer head, DoubleBuffer tail, Flags flags) {
    drivers.call(ExactOperation.ADD).with(x).with(y).with(head).with(tail).run(flags);
  }

  /** Returns x - y as a head and a tail. */
  public Pair subtract(double x, double y) {
    return one(ExactOperation.SUBTRACT, x, y);
  }

  /** Sets each element of {@code head} and {@code tail} to the two parts of x - y. */
  public void subtract(double[] x, double[] y, double[] head, double[] tail, Flags flags) {
    drivers.call(ExactOperation.SUBTRACT).with(x).with(y).with(head).with(tail).run(flags);
  }

  /** Sets each element of {@code head} and {@code tail} to the two parts of x - y. */
  public void subtract(
      DoubleBuffer x, DoubleBuffer y, DoubleBuffer head, DoubleBuffer tail, Flags flags) {
    drivers.call(ExactOperation.SUBTRACT).with(x).with(y).with(head).with(tail).run(flags);
  }

  /** Returns x * y as a head and a tail. */
  public Pair multiply(double x, double y) {
    return one(ExactOperation.MULTIPLY, x, y);
  }

  /** Sets each element of {@code head} and {@code tail} to the two parts of x * y. */
  public void multiply(double[] x, double[] y, double[] head, double[] tail, Flags flags) {
    drivers.call(ExactOperation.MULTIPLY).with(x).with(y).with(head).with(tail).run(flags);
  }

  /** Sets each element of {@code head} and {@code tail} to the two parts of x * y. */
  public void multiply(
      DoubleBuffer x, DoubleBuffer y, DoubleBuffer head, DoubleBuffer tail, Flags flags) {
    drivers.call(ExactOperation.MULTIPLY).with(x).with(y).with(head).with(tail).run(flags);
  }

  /**
   * Returns the sum as if computed in twice the precision and then rounded: with u = 2^-53, its
   * error is at most about u |sum| + (nu)^2 times the sum of magnitudes. The flags have one
   * element. They tell of {@code INVALID}, and of {@code OVERFLOW} in the result but not on the
   * way.
   */
  public double sum(double[] x, Flags flags) {
    return compensated.sum(false, x, x, flags);
  }

  /** As {@link #sum(double[], Flags)}, for a buffer. */
  public double sum(DoubleBuffer x, Flags flags) {
    return compensated.sum(false, x, x, flags);
  }

  /**
   * Returns the {@link #sum(double[], Flags) sum} of the exact products of x and y. Each product
   * below 2^-969 may add 2^-1075 to the error.
   */
  public double dot(double[] x, double[] y, Flags flags) {
    return compensated.sum(true, x, y, flags);
  }

  /** As {@link #dot(double[], double[], Flags)}, for buffers. */
  public double dot(DoubleBuffer x, DoubleBuffer y, Flags flags) {
    return compensated.sum(true, x, y, flags);
  }

  private Pair one(ExactOperation step, double x, double y) {
    scalar.apply(step, x, y);
    return new Pair(scalar.head, scalar.tail);
  }
}
