package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.batch.TileKernel.ROW;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.kernel.Kernel;

/** Takes the eigenvalues and the marks of a tile from the tile of its reduced problems. */
@Kernel.Floats
public class ReducedValues {
  /** Copies n rows of values and a row of marks. It also marks norms that are not moderate. */
  @Kernel
  public void copy(double[] tile, int from, int to, int count, int n, int marks, int newMarks) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      for (int i = 0; i < n * ROW; i += ROW) {
        tile[to + i + lane] = tile[from + i + lane];
      }
      double least = tile[from + lane];
      double greatest = tile[from + (n - 1) * ROW + lane];
      double norm = -least > greatest ? -least : greatest;
      tile[newMarks + lane] = FixedReduction.isModerate(norm) ? tile[marks + lane] : 1;
    }
  }
}
