package dev.lanewise.testmatrices.internal;

import java.util.SplittableRandom;

/**
 * Seeded arguments for complex functions, as interleaved real and imaginary parts. A seed gives the
 * same bits on every JVM. Threads may share this class.
 */
public final class ComplexPoints {
  /** Where functions overflow or underflow in double and float, or algorithms change their way. */
  private static final double[] LANDMARKS = {
    0.5,
    1,
    1,
    2,
    44,
    69.66,
    87.3,
    88.7,
    89.4,
    103.3,
    250,
    354.5,
    372.9,
    660,
    708.4,
    709.78,
    710.47,
    744.4,
    1454.9,
    1500,
    0x1p20,
    0x1p101,
    0x1p200,
    0x1p-200,
    0x1p-511,
    0x1p-537,
    0x1p-1022,
    0x1p-126,
    Float.MAX_VALUE,
    Double.MAX_VALUE
  };

  /** Slopes at which algorithms change their way, or one component becomes negligible. */
  private static final double[] SLOPES = {1, 0.5, 0x1p-24, 0x1p-53, 0x1p-200};

  private ComplexPoints() {}

  /**
   * Returns finite points that are hard for complex functions: at random exponents, on and near the
   * axes, the branch points and the unit circle, near multiples of pi/4 and of ln(2)/2, and on both
   * sides of the thresholds of overflow and underflow.
   */
  public static double[] hard(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] parts = new double[Math.multiplyExact(2, count)];
    for (int i = 0; i < count; i++) {
      double a = component(random);
      double b = component(random);
      switch (random.nextInt(10)) {
        case 0 -> b = near(a * SLOPES[random.nextInt(SLOPES.length)], random);
        case 1, 2 -> {
          double radius =
              random.nextInt(4) > 0 ? 1 : StrictMath.pow(2, random.nextInt(-5, 6) / 4.0);
          double angle = Math.scalb(random.nextDouble(), -random.nextInt(2) * random.nextInt(40));
          a = radius * StrictMath.cos(angle);
          b = near(Math.sqrt((radius - a) * (radius + a)), random);
        }
        case 3 -> {
          a = random.nextDouble(3);
          b = random.nextDouble(3);
        }
        default -> {}
      }
      int first = random.nextInt(2);
      parts[2 * i + first] = random.nextBoolean() ? a : -a;
      parts[2 * i + 1 - first] = random.nextBoolean() ? b : -b;
    }
    return parts;
  }

  private static double component(SplittableRandom random) {
    return switch (random.nextInt(12)) {
      case 0 -> random.nextInt(2);
      case 1, 2 -> binades(-1074, 1024, random);
      case 3 -> binades(-60, 30, random);
      case 4 -> binades(-1074, -1000, random);
      case 5 -> random.nextDouble(800);
      case 6 -> near(Math.rint(binades(0, 24, random)) * (Math.PI / 4), random);
      case 7 -> near(random.nextInt(1, 70) * (StrictMath.log(2) / 2), random);
      case 8, 9 -> near(LANDMARKS[random.nextInt(LANDMARKS.length)], random);
      default -> random.nextDouble(10);
    };
  }

  private static double binades(int from, int to, SplittableRandom random) {
    return Math.scalb(random.nextDouble(1, 2), random.nextInt(from, to));
  }

  private static double near(double x, SplittableRandom random) {
    double offset =
        random.nextBoolean()
            ? Math.ulp(x) * random.nextInt(-2, 3)
            : x * Math.scalb(random.nextDouble(-1, 1), -random.nextInt(4, 52));
    return Math.min(Math.abs(x + offset), Double.MAX_VALUE);
  }
}
