package dev.lanewise.internal.kernel;

/** The words that the generator knows. Their bodies are what they mean for a single lane. */
public final class Lane {
  /** The number of lanes: one here, and the length of a vector in lane code. */
  public static final int WIDTH = 1;

  private Lane() {}

  /** Evaluates an expression once for all lanes, and inlines nothing in it. */
  public static double shared(double value) {
    return value;
  }

  /** As {@link #shared(double)}. */
  public static long shared(long value) {
    return value;
  }

  /** As {@link #shared(double)}. A loop up to the result is not unrolled. */
  public static int shared(int value) {
    return value;
  }

  /** Tells whether a condition holds in any lane. */
  public static boolean any(boolean condition) {
    return condition;
  }

  /** Returns the number of lanes in which a condition holds. */
  public static int count(boolean condition) {
    return condition ? 1 : 0;
  }

  /** Returns the first number, for which a kernel's float forms have the second. */
  public static double byPrecision(double forDoubles, float forFloats) {
    return forDoubles;
  }

  /** As {@link #byPrecision(double, float)}, for bit patterns. */
  public static long byPrecision(long forDoubles, int forFloats) {
    return forDoubles;
  }

  /** As {@link #byPrecision(double, float)}, for counts and shifts. */
  public static int byPrecision(int forDoubles, int forFloats) {
    return forDoubles;
  }
}
