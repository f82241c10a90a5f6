package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Problems;
import dev.lanewise.internal.batch.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The problems of a warm-up of matrix functions. Most have a root; a few take rare branches. */
final class FunctionSamples {
  private static final int[] ORDERS = {1, 2, 3, 4, 5, 8, 13, 16};

  /** Whole groups of lanes, with one problem and with several left over. */
  private static final int[] COUNTS = {9, 19};

  private FunctionSamples() {}

  static List<Problems> all() {
    SplittableRandom random = new SplittableRandom(1);
    List<Problems> samples = new ArrayList<>();
    for (int n : ORDERS) {
      for (int count : COUNTS) {
        double[] a = new double[count * n * n];
        for (int i = 0; i < a.length; i++) {
          a[i] = entry(i / (n * n), n, i / n % n, i % n, random.nextDouble());
        }
        samples.add(Problems.dense(n, n, Run.of(a, "sample")));
      }
    }
    return samples;
  }

  private static double entry(int problem, int n, int row, int column, double x) {
    double dominant = row == column ? n : x;
    return switch (problem) {
      case 0, 1, 2 -> row == column ? n : 0.5;
      case 3 -> x / 100;
      case 10 -> Double.NaN;
      case 11 -> 1000 * dominant;
      case 12 -> n > 3 ? 1 : -1000 * dominant;
      case 13 -> Math.scalb(dominant, 4 * (column - row));
      case 14 -> 0;
      default -> dominant;
    };
  }
}
