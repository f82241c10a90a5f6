package dev.lanewise.rounding;

import static dev.lanewise.rounding.RoundedOperation.ADD;
import static dev.lanewise.rounding.RoundedOperation.DIVIDE;
import static dev.lanewise.rounding.RoundedOperation.FMA;
import static dev.lanewise.rounding.RoundedOperation.MATRIX_PRODUCT;
import static dev.lanewise.rounding.RoundedOperation.MULTIPLY;
import static dev.lanewise.rounding.RoundedOperation.ROUND;
import static dev.lanewise.rounding.RoundedOperation.SQRT;
import static dev.lanewise.rounding.RoundedOperation.SUBTRACT;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Driver;
import dev.lanewise.internal.batch.Drivers;
import dev.lanewise.internal.batch.Threads;
import dev.lanewise.internal.rounding.ExactOperation;
import dev.lanewise.internal.rounding.Roundings;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * Simulates low-precision arithmetic, after Higham and Pranesh's {@code chop}. Operands may be any
 * doubles; each result is the exact one, rounded once as a {@link Rounding} says.
 *
 * <p>Flags follow IEEE 754, with tininess judged before rounding. A NaN operand raises none. Calls
 * without a {@link Flags} argument never throw for a value: infinity and NaN are results like any
 * other. Calls with one allocate nothing once warm.
 *
 * <p>A buffer stands for its remaining elements, and its position never moves; wrap a range of an
 * array in one. An elementwise output may be the same range as an input, but may not overlap it
 * otherwise. An interrupt ends a long call with {@link java.util.concurrent.CancellationException}.
 *
 * <p>The k-th rounding that a rounder makes uses the k-th random numbers of its seed. So results do
 * not depend on the backend, nor on how data is cut into calls, and no two calls share a draw.
 *
 * <p>Threads may not share a rounder. Give each its own, with a seed of its own.
 */
public final class Rounder {
  private final Rounding rounding;
  private final Roundings roundings;
  private final Drivers<RoundedOperation> drivers;

  private Rounder(Rounding rounding, Roundings roundings, Backend backend, Threads threads) {
    this.rounding = rounding;
    this.roundings = roundings;
    drivers = new Drivers<>(RoundedOperation.class, op -> op.describe(roundings), backend, threads);
  }

  /** Returns a rounder on the best backend. */
  public static Rounder create(Rounding rounding) {
    return create(rounding, Backend.best());
  }

  /** Returns a rounder on the given backend. */
  public static Rounder create(Rounding rounding, Backend backend) {
    Objects.requireNonNull(rounding, "rounding");
    Roundings roundings = new Roundings(rounding.plan(false), rounding.plan(true));
    return new Rounder(rounding, roundings, backend, Threads.of(1));
  }

  /**
   * Returns a new rounder that uses threads as {@code SpectralSolver.withThreads} does. It goes on
   * from this one's place in the random numbers. Sums stay on one thread.
   */
  public Rounder withThreads(int count) {
    return with(Threads.of(count));
  }

  /** Returns a new rounder that uses an executor as {@code SpectralSolver.withExecutor} does. */
  public Rounder withExecutor(Executor executor, int count) {
    return with(Threads.of(executor, count));
  }

  private Rounder with(Threads threads) {
    return new Rounder(rounding, roundings.copy(), backend(), threads);
  }

  /** Returns the options. */
  public Rounding rounding() {
    return rounding;
  }

  /** Returns the backend. */
  public Backend backend() {
    return drivers.backend();
  }

  /**
   * Runs operations on samples until the JIT has compiled them, so that later calls are fast from
   * the first. This uses up none of the rounder's random numbers.
   *
   * @param operations those to warm up, or none for all
   * @return this rounder
   */
  public Rounder warmUp(RoundedOperation... operations) {
    drivers.warmUp(operations);
    return this;
  }

  /** Returns x, rounded. */
  public double round(double x) {
    return roundings.one(ExactOperation.ROUND, x, 0, 0);
  }

  /** Returns x, rounded. The flags have one element. */
  public double round(double x, Flags flags) {
    return roundings.one(x, flags);
  }

  /** Returns a new array of the rounded elements. */
  public double[] round(double[] x) {
    double[] out = new double[x.length];
    round(x, out, Flags.allocate(x.length));
    return out;
  }

  /** Sets each element of {@code out} to x, rounded. */
  public void round(double[] x, double[] out, Flags flags) {
    run(drivers.call(ROUND).with(x), out, flags);
  }

  /** Sets each element of {@code out} to x, rounded. */
  public void round(DoubleBuffer x, DoubleBuffer out, Flags flags) {
    run(drivers.call(ROUND).with(x), out, flags);
  }

  /**
   * Returns a new array of the elements, rounded to those numbers of the format that are floats.
   */
  public float[] round(float[] x) {
    float[] out = new float[x.length];
    round(x, out, Flags.allocate(x.length));
    return out;
  }

  /** Sets each element of {@code out} to x, rounded as by {@link #round(float[])}. */
  public void round(float[] x, float[] out, Flags flags) {
    run(drivers.call(ROUND).with(x), out, flags);
  }

  /** Sets each element of {@code out} to x, rounded as by {@link #round(float[])}. */
  public void round(FloatBuffer x, FloatBuffer out, Flags flags) {
    run(drivers.call(ROUND).with(x), out, flags);
  }

  /** Returns x + y, rounded once. */
  public double add(double x, double y) {
    return roundings.one(ExactOperation.ADD, x, y, 0);
  }

  /** Sets each element of {@code out} to x + y, rounded once. */
  public void add(double[] x, double[] y, double[] out, Flags flags) {
    run(drivers.call(ADD).with(x).with(y), out, flags);
  }

  /** Sets each element of {@code out} to x + y, rounded once. */
  public void add(DoubleBuffer x, DoubleBuffer y, DoubleBuffer out, Flags flags) {
    run(drivers.call(ADD).with(x).with(y), out, flags);
  }

  /** Returns x - y, rounded once. */
  public double subtract(double x, double y) {
    return roundings.one(ExactOperation.SUBTRACT, x, y, 0);
  }

  /** Sets each element of {@code out} to x - y, rounded once. */
  public void subtract(double[] x, double[] y, double[] out, Flags flags) {
    run(drivers.call(SUBTRACT).with(x).with(y), out, flags);
  }

  /** Sets each element of {@code out} to x - y, rounded once. */
  public void subtract(DoubleBuffer x, DoubleBuffer y, DoubleBuffer out, Flags flags) {
    run(drivers.call(SUBTRACT).with(x).with(y), out, flags);
  }

  /** Returns x * y, rounded once. */
  public double multiply(double x, double y) {
    return roundings.one(ExactOperation.MULTIPLY, x, y, 0);
  }

  /** Sets each element of {@code out} to x * y, rounded once. */
  public void multiply(double[] x, double[] y, double[] out, Flags flags) {
    run(drivers.call(MULTIPLY).with(x).with(y), out, flags);
  }

  /** Sets each element of {@code out} to x * y, rounded once. */
  public void multiply(DoubleBuffer x, DoubleBuffer y, DoubleBuffer out, Flags flags) {
    run(drivers.call(MULTIPLY).with(x).with(y), out, flags);
  }

  /** Returns x / y, rounded once. */
  public double divide(double x, double y) {
    return roundings.one(ExactOperation.DIVIDE, x, y, 0);
  }

  /** Sets each element of {@code out} to x / y, rounded once. */
  public void divide(double[] x, double[] y, double[] out, Flags flags) {
    run(drivers.call(DIVIDE).with(x).with(y), out, flags);
  }

  /** Sets each element of {@code out} to x / y, rounded once. */
  public void divide(DoubleBuffer x, DoubleBuffer y, DoubleBuffer out, Flags flags) {
    run(drivers.call(DIVIDE).with(x).with(y), out, flags);
  }

  /** Returns the square root of x, rounded once. */
  public double sqrt(double x) {
    return roundings.one(ExactOperation.SQRT, x, 0, 0);
  }

  /** Sets each element of {@code out} to the square root of x, rounded once. */
  public void sqrt(double[] x, double[] out, Flags flags) {
    run(drivers.call(SQRT).with(x), out, flags);
  }

  /** Sets each element of {@code out} to the square root of x, rounded once. */
  public void sqrt(DoubleBuffer x, DoubleBuffer out, Flags flags) {
    run(drivers.call(SQRT).with(x), out, flags);
  }

  /** Returns x * y + z, rounded once. */
  public double fma(double x, double y, double z) {
    return roundings.one(ExactOperation.FMA, x, y, z);
  }

  /** Sets each element of {@code out} to x * y + z, rounded once. */
  public void fma(double[] x, double[] y, double[] z, double[] out, Flags flags) {
    run(drivers.call(FMA).with(x).with(y).with(z), out, flags);
  }

  /** Sets each element of {@code out} to x * y + z, rounded once. */
  public void fma(DoubleBuffer x, DoubleBuffer y, DoubleBuffer z, DoubleBuffer out, Flags flags) {
    run(drivers.call(FMA).with(x).with(y).with(z), out, flags);
  }

  /**
   * Adds the elements to zero from the left, rounding each sum. The flags have one element, which
   * collects those of all steps.
   */
  public double sum(double[] x, Flags flags) {
    return roundings.sum(false, x, x, flags);
  }

  /** As {@link #sum(double[], Flags)}, for a buffer. */
  public double sum(DoubleBuffer x, Flags flags) {
    return roundings.sum(false, x, x, flags);
  }

  /** Returns the {@link #sum(double[], Flags) sum} of the rounded products of x and y. */
  public double dot(double[] x, double[] y, Flags flags) {
    return roundings.sum(true, x, y, flags);
  }

  /** As {@link #dot(double[], double[], Flags)}, for buffers. */
  public double dot(DoubleBuffer x, DoubleBuffer y, Flags flags) {
    return roundings.sum(true, x, y, flags);
  }

  /**
   * Multiplies the m x n matrix x by the n x p matrix y, all row-major. Each entry of {@code out}
   * is formed as {@link #dot(double[], double[], Flags) dot} forms it, and has its own flags.
   */
  public void matrixProduct(
      int m, int n, int p, double[] x, double[] y, double[] out, Flags flags) {
    roundings.product(drivers.call(MATRIX_PRODUCT), m, n, p, x, y, out, flags);
  }

  /** As {@link #matrixProduct(int, int, int, double[], double[], double[], Flags)}, for buffers. */
  public void matrixProduct(
      int m, int n, int p, DoubleBuffer x, DoubleBuffer y, DoubleBuffer out, Flags flags) {
    roundings.product(drivers.call(MATRIX_PRODUCT), m, n, p, x, y, out, flags);
  }

  private void run(Driver call, Object out, Flags flags) {
    roundings.run(call.with(out), 1, flags);
  }
}
