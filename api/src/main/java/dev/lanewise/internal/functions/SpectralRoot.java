package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;

/**
 * Forms the square root Q sqrt(Λ) Q' of a semidefinite matrix A from its eigenpairs.
 *
 * <p>An eigenvalue that is mere rounding noise counts as zero, since its root would be noise of
 * size sqrt(u). The noise is judged by the diagonal of A where the eigenvector lives, so that the
 * tiny eigenvalues of a graded matrix stay.
 */
public final class SpectralRoot {
  /** The noise in an eigenvalue, relative to that part of the diagonal, per unit of order. */
  public static final double NOISE = 4 * 0x1p-53;

  private final SquareMatrix scaled = new SquareMatrix();
  private final SquareMatrix transposed = new SquareMatrix();
  private final SquareMatrix root = new SquareMatrix();

  SpectralRoot() {}

  void form(Chunk eigenpairs, int problem, Slot roots) {
    int n = eigenpairs.rows;
    scaled.read(eigenpairs.left, problem, n);
    transposed.set(scaled);
    transposed.transpose();
    Slot a = eigenpairs.entries;
    for (int k = 0; k < n; k++) {
      double local = 0;
      for (int i = 0; i < n; i++) {
        double q = scaled.rows[i][k];
        local = Fused.fma(q * q, Math.abs(a.array[a.at(problem) + i * n + i]), local);
      }
      double lambda = eigenpairs.values.array[eigenpairs.values.at(problem) + k];
      double weight = lambda > local * (NOISE * n) ? Math.sqrt(lambda) : 0;
      for (int i = 0; i < n; i++) {
        scaled.rows[i][k] *= weight;
      }
    }
    root.setProduct(scaled, transposed);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        root.rows[j][i] = root.rows[i][j];
      }
    }
    root.write(roots, problem);
  }
}
