package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The steps of {@link Tridiagonalization} for one group of problems of any order. Vectors lie one
 * after another.
 */
@Kernel.Unrolled
public class HermitianSteps {
  /** Brings the largest entry near 1, and stores the power of two that undoes that, or NaN. */
  @Kernel
  public void scale(double[] w, int matrix, int n, int unscale) {
    w[unscale] = Tridiagonalization.scale(complex(w, matrix), n);
  }

  /** Starts to clear row k, and stores that row of T. */
  @Kernel
  public void reflector(double[] w, int matrix, int k, int d, int e) {
    Entries a = complex(w, matrix);
    w[d + k * WIDTH] = a.lowerRow(k).re(k);
    if (k > 1) {
      w[e + (k - 1) * WIDTH] = Tridiagonalization.reflector(a, k);
    } else if (k == 1) {
      w[e] = Tridiagonalization.phase(a);
    }
  }

  /** Multiplies the u of row k by the block above it. */
  @Kernel
  public void multiply(double[] w, int matrix, int k, int y) {
    Entries a = complex(w, matrix);
    Tridiagonalization.multiply(a.lowerRow(k), a, k, complex(w, y));
  }

  /** Turns that product into z. */
  @Kernel
  public void correct(double[] w, int matrix, int k, int y) {
    Entries u = complex(w, matrix).lowerRow(k);
    Tridiagonalization.correct(u, k, complex(w, y));
  }

  /** Transforms the block above row k. */
  @Kernel
  public void update(double[] w, int matrix, int k, int z) {
    Entries a = complex(w, matrix);
    Tridiagonalization.update(a, k, a.lowerRow(k), complex(w, z));
  }

  /** Makes T's vectors complex. */
  @Kernel
  public void applyPhase(double[] w, int matrix, int n, int vectors) {
    for (int j = 0; j < n; j++) {
      Tridiagonalization.applyPhase(complex(w, matrix), n, complex(w, vectors).from(j * n));
    }
  }

  /** Undoes the transformation of row k in some vectors. */
  @Kernel
  public void reflectBack(double[] w, int matrix, int k, int n, int vectors, int count) {
    for (int j = 0; j < count; j++) {
      Entries x = complex(w, vectors).from(j * n);
      Tridiagonalization.reflectBack(complex(w, matrix), k, x);
    }
  }

  private static Entries complex(double[] w, int start) {
    return Entries.at(w, start, true);
  }
}
