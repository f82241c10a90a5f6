package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Problems;
import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.dqds.FastPath;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The problems of a warm-up. They take rare branches too, since C2 compiles only what it has seen.
 */
final class Samples {
  private static final int[] ORDERS = {1, 2, 3, 4, 5, 8, 16, 21};

  /** One problem, and whole groups of lanes with a remainder. */
  private static final int[] COUNTS = {1, 8, 53};

  /** An order beyond those that go one to a lane, where lanes run across a single matrix. */
  private static final int LARGE_WITH_VECTORS = 70;

  /** Rows and columns: tall and wide, on each side of the order where values go to dqds. */
  private static final int[][] RECTANGLES = {{5, 1}, {2, 3}, {6, 4}, {16, 17}};

  private Samples() {}

  static List<Problems> of(SpectralOperation operation) {
    SplittableRandom random = new SplittableRandom(1);
    List<Problems> samples = new ArrayList<>();
    for (int n : ORDERS) {
      for (int count : COUNTS) {
        samples.add(
            operation.isBanded()
                ? Problems.bands(n, entries(random, count, n), entries(random, count, n - 1))
                : Problems.dense(n, n, entries(random, count, n * n)));
      }
    }
    if (operation.isBanded()) {
      int n = operation.describe().cubic() ? LARGE_WITH_VECTORS : FastPath.LONGEST + 1;
      samples.add(Problems.bands(n, entries(random, 1, n), entries(random, 1, n - 1)));
    } else {
      int n = LARGE_WITH_VECTORS;
      samples.add(Problems.dense(n, n, entries(random, 1, n * n)));
    }
    if (operation == SpectralOperation.MATRIX_VALUES || operation == SpectralOperation.MATRIX_SVD) {
      for (int[] shape : RECTANGLES) {
        for (int count : COUNTS) {
          samples.add(
              Problems.dense(shape[0], shape[1], entries(random, count, shape[0] * shape[1])));
        }
      }
    }
    return samples;
  }

  private static Run entries(SplittableRandom random, int count, int size) {
    double[] entries = new double[count * size];
    for (int i = 0; i < entries.length; i++) {
      double x = random.nextDouble();
      entries[i] =
          switch (i / size) {
            case 10 -> Double.NaN;
            case 11 -> x < 0.3 ? 0 : x;
            case 12 -> Math.scalb(x, random.nextInt(-600, 600));
            case 13 -> Math.scalb(x, random.nextInt(-30, 30));
            default -> x;
          };
    }
    return Run.of(entries, "sample");
  }
}
