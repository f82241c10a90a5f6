package dev.lanewise.internal.call;

import java.util.SplittableRandom;

/** Inputs for {@link Samples}. The ordinary ones are valid for every operation. */
public final class SampleData {
  /** The kinds of hard problem, among which one is ordinary. */
  public static final int KINDS = 11;

  private static final double[] EDGES = {
    0, 1, -1, 0.5, 710, -740, 1e22, 1e-40, 1e-300, -1e300, 1e-310, 1 / 0.0, -1 / 0.0, Double.NaN
  };

  private SampleData() {}

  /** Returns row-major matrices. Ordinary square ones are symmetric and positive definite. */
  public static double[] matrices(Shape shape, boolean hard) {
    SplittableRandom random = new SplittableRandom(1);
    int rows = shape.rows();
    int columns = shape.columns();
    double[] a = new double[shape.count() * rows * columns];
    for (int problem = 0; problem < shape.count(); problem++) {
      int start = problem * rows * columns;
      int kind = kind(problem, hard);
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          double x = i == j ? random.nextDouble(1, 2) : random.nextDouble(-1, 1) / rows;
          boolean mirrored = rows == columns && j < i && kind != 1;
          a[start + i * columns + j] =
              mirrored ? a[start + j * columns + i] : entry(kind, x, i == j, i + j, random);
        }
      }
    }
    return a;
  }

  /** Returns {@code count} diagonals or off-diagonals. Ordinary entries are positive. */
  public static double[] bands(int count, int length, boolean hard) {
    SplittableRandom random = new SplittableRandom(length);
    double[] band = new double[count * length];
    for (int i = 0; i < band.length; i++) {
      int kind = kind(i / length, hard);
      band[i] = entry(kind, random.nextDouble(), i % length % 7 != 6, i % length, random);
    }
    return band;
  }

  /** Returns elements. Hard ones start with every pair of special values, in turn. */
  public static double[] elements(int count, boolean hard) {
    double[] x = new SplittableRandom(count).doubles(count, hard ? -10 : 0, 10).toArray();
    for (int i = 0; hard && i < Math.min(count, 2 * EDGES.length * EDGES.length); i++) {
      x[i] = EDGES[i % 2 == 0 ? i / 2 / EDGES.length : i / 2 % EDGES.length];
    }
    return x;
  }

  /** A lone hard problem has clusters, which take the most kernels. */
  private static int kind(int problem, boolean hard) {
    return hard ? (problem + 2) % KINDS : 0;
  }

  private static double entry(
      int kind, double x, boolean large, int depth, SplittableRandom random) {
    return switch (kind) {
      case 1 -> random.nextDouble(-30, 30); // Indefinite, and not symmetric.
      case 2 -> large ? 1 : 1e-10; // Clustered values.
      case 3 -> random.nextInt(3) == 0 ? 0 : x; // Reducible.
      case 4 -> Double.NaN;
      case 5 -> Math.scalb(x, -4 * Math.min(depth, 40)); // Graded.
      case 6 -> Math.scalb(x, random.nextInt(-600, 600));
      case 7 -> 0;
      case 8 -> 1; // Singular.
      case 9 -> 1000 * x;
      case 10 -> x / 1000;
      default -> x;
    };
  }
}
