package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.functions.RealPowers.Logarithm;
import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The steps of {@link SpectralFunction} on one group of lanes. Matrices are stored by rows, {@code
 * stride} apart. Each eigenvalue stands for itself times 2^shift.
 */
@Kernel.Unrolled
public class SpectralSteps {
  /**
   * Zeroes the eigenvalue of one column of Q if it is noise, since its root would be noise of size
   * sqrt(u). The noise is judged by the diagonal of A where the eigenvector lives, so that the tiny
   * eigenvalues of a graded matrix stay.
   */
  @Kernel
  public void removeNoise(
      double[] w,
      boolean complex,
      int column,
      int n,
      int stride,
      int diagonal,
      int value,
      double noise) {
    double local = 0;
    for (int i = 0; i < n; i++) {
      double square = w[column + i * stride] * w[column + i * stride];
      if (complex) {
        square = fma(w[column + i * stride + WIDTH], w[column + i * stride + WIDTH], square);
      }
      local = fma(square, Math.abs(w[diagonal + i * WIDTH]), local);
    }
    w[value] = w[value] > local * noise ? w[value] : 0;
  }

  /** Takes square roots, without the shift. */
  @Kernel
  public void roots(double[] w, int from, int n, int to) {
    for (int k = 0; k < n * WIDTH; k += WIDTH) {
      w[to + k] = Math.sqrt(w[from + k]);
    }
  }

  /** Takes logarithms. */
  @Kernel
  public void logarithms(double[] w, int from, int n, int to, int shift) {
    for (int k = 0; k < n * WIDTH; k += WIDTH) {
      w[to + k] = Logarithm.of(w[from + k], w[shift]).value();
    }
  }

  /** Takes powers, over 2^lift. */
  @Kernel
  public void powers(double[] w, int from, int n, int to, int shift, int lift, double p) {
    split(w, from, n, to, shift);
    for (int k = 0; k < n * WIDTH; k += WIDTH) {
      double power = new Logarithm(w[to + k], w[to + n * WIDTH + k]).power(p, 0, w[lift]);
      w[to + k] = w[from + k] > 0 || p == 0 ? power : 0;
    }
  }

  /** Stores the exponents of logarithms, and then their rests. */
  @Kernel
  public void split(double[] w, int from, int n, int to, int shift) {
    for (int k = 0; k < n * WIDTH; k += WIDTH) {
      Logarithm logarithm = Logarithm.of(w[from + k], w[shift]);
      w[to + k] = logarithm.exponent();
      w[to + n * WIDTH + k] = logarithm.rest();
    }
  }

  /** Copies a column of Q, conjugated, to a row of Q*, and then multiplies it by its weight. */
  @Kernel
  public void weigh(
      double[] w, boolean complex, int column, int n, int stride, int row, int weight) {
    if (complex) {
      weigh(w, column, n, stride, Entries.at(w, row, true), w[weight]);
    } else {
      weigh(w, column, n, stride, Entries.at(w, row, false), w[weight]);
    }
  }

  private static void weigh(double[] w, int column, int n, int stride, Entries row, double weight) {
    for (int i = 0; i < n; i++) {
      Entries at = Entries.at(w, column + i * stride, row.complex());
      Entry q = at.get(0);
      row.set(i, q.conjugate());
      at.set(0, q.times(weight));
    }
  }

  /** Makes column i the conjugate of row i, up to the diagonal. */
  @Kernel
  public void mirror(double[] w, boolean complex, int x, int i, int stride) {
    if (complex) {
      for (int j = 0; j < i; j++) {
        Entry below = Entries.at(w, x + i * stride, true).get(j);
        Entries.at(w, x + j * stride, true).setResult(i, below.conjugate());
      }
      w[x + i * stride + (2 * i + 1) * WIDTH] = 0;
    } else {
      for (int j = 0; j < i; j++) {
        w[x + j * stride + i * WIDTH] = w[x + i * stride + j * WIDTH];
      }
    }
  }
}
