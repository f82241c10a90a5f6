package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.kernel.Kernel;

/** The steps of {@link FixedReductions} for real generalized eigenproblems of order 2, 3 and 4. */
@Kernel.Unrolled
@Kernel.Floats
public class FixedRealPencil {
  /** Reduces the problems of a tile. */
  @Kernel
  public void reduce(double[] tile, int start, int count, int n) {
    if (n == 2) {
      reduce2(tile, start, count);
    } else if (n == 3) {
      reduce3(tile, start, count);
    } else {
      reduce4(tile, start, count);
    }
  }

  @Kernel(pass = {30, 45})
  public void reduce2(double[] tile, int start, int count) {
    FixedReductions.reducePencil(tile, start, count, new ReductionRows(2, false, 2));
  }

  @Kernel(pass = {30, 45})
  public void reduce3(double[] tile, int start, int count) {
    FixedReductions.reducePencil(tile, start, count, new ReductionRows(3, false, 2));
  }

  @Kernel(pass = {30, 45})
  public void reduce4(double[] tile, int start, int count) {
    FixedReductions.reducePencil(tile, start, count, new ReductionRows(4, false, 2));
  }

  /** Writes their eigenvectors number j. */
  @Kernel
  public void vector(double[] tile, int start, int count, int n, int j) {
    if (n == 2) {
      vector2(tile, start, count, j);
    } else if (n == 3) {
      vector3(tile, start, count, j);
    } else {
      vector4(tile, start, count, j);
    }
  }

  @Kernel(pass = {30, 45})
  public void vector2(double[] tile, int start, int count, int j) {
    FixedReductions.writePencilVector(tile, start, count, new ReductionRows(2, false, 2), j);
  }

  @Kernel(pass = {30, 45})
  public void vector3(double[] tile, int start, int count, int j) {
    FixedReductions.writePencilVector(tile, start, count, new ReductionRows(3, false, 2), j);
  }

  @Kernel(pass = {30, 45})
  public void vector4(double[] tile, int start, int count, int j) {
    FixedReductions.writePencilVector(tile, start, count, new ReductionRows(4, false, 2), j);
  }
}
