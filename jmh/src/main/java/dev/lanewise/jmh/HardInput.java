package dev.lanewise.jmh;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Hard problems that several benchmarks measure errors on, and the real form of complex ones. */
public final class HardInput {
  /** Close values, values of all sizes, and rounding errors that lean one way. */
  public static final List<Family> FAMILIES =
      List.of(Family.GLUED_WILKINSON, Family.GRADED, Family.ONE_TWO_ONE);

  private HardInput() {}

  /** Returns a batch that takes the {@link #FAMILIES} in turn, given a member for each seed. */
  public static Bands bands(int n, int count, BiFunction<Family, Integer, Bands> member) {
    Bands batch = Family.RANDOM.bidiagonals(n, count, 1);
    for (int i = 0; i < count; i++) {
      Bands hard = member.apply(FAMILIES.get(i % FAMILIES.size()), i);
      System.arraycopy(hard.diagonal(), 0, batch.diagonal(), i * n, n);
      System.arraycopy(hard.offDiagonal(), 0, batch.offDiagonal(), i * (n - 1), n - 1);
    }
    return batch;
  }

  /** Multiplies entry (j, k) by exp(i (j - k)), which keeps the eigenvalues. */
  public static double[] withPhases(int n, double[] a) {
    double[] z = new double[2 * a.length];
    Arrays.setAll(z, i -> a[i / 2] * Math.cos(i / 2 / n - i / 2 % n - i % 2 * Math.PI / 2));
    return z;
  }

  /**
   * Returns the real matrix of order 2n that has the block [[x, -y], [y, x]] for each entry x + iy.
   * Sums, products and functions carry over, and transposing it conjugates too.
   */
  public static double[] realForm(int n, double[] z) {
    double[] real = new double[4 * n * n];
    for (int row = 0; row < 2 * n; row++) {
      for (int column = 0; column < 2 * n; column++) {
        double part = z[2 * (row / 2 * n + column / 2) + (row + column) % 2];
        real[row * 2 * n + column] = row % 2 < column % 2 ? -part : part;
      }
    }
    return real;
  }
}
