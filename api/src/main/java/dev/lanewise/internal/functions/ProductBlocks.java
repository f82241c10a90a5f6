package dev.lanewise.internal.functions;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Kernel;

/**
 * Blocks of C = A B + D whose sums stay in the sixteen registers of AVX2. The arguments are the
 * places of the block's first entries, the distance between rows, and the number of terms. A
 * negative place means that there is no D.
 */
@Kernel.Unrolled
public class ProductBlocks {
  /** Makes one real entry. */
  @Kernel
  public void real1By1(double[] w, int a, int b, int c, int d, int stride, int terms) {
    block(1, 1, false, new Places(w, a, b, c, d, stride), terms);
  }

  /** Makes three rows of three real entries. */
  @Kernel
  public void real3By3(double[] w, int a, int b, int c, int d, int stride, int terms) {
    block(3, 3, false, new Places(w, a, b, c, d, stride), terms);
  }

  /** Makes two rows of four real entries. */
  @Kernel
  public void real2By4(double[] w, int a, int b, int c, int d, int stride, int terms) {
    block(2, 4, false, new Places(w, a, b, c, d, stride), terms);
  }

  /** Makes one complex entry. */
  @Kernel
  public void complex1By1(double[] w, int a, int b, int c, int d, int stride, int terms) {
    block(1, 1, true, new Places(w, a, b, c, d, stride), terms);
  }

  /** Makes two rows of two complex entries. */
  @Kernel
  public void complex2By2(double[] w, int a, int b, int c, int d, int stride, int terms) {
    block(2, 2, true, new Places(w, a, b, c, d, stride), terms);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Places(double[] w, int a, int b, int c, int d, int stride) {
    Entries row(int first, int i, boolean complex) {
      return Entries.at(w, first + i * stride, complex);
    }
  }

  private static void block(int rows, int columns, boolean complex, Places at, int terms) {
    Entries sums = new Entries(new double[2 * rows * columns], 0, 1, complex);
    for (int k = 0; k < terms; k++) {
      for (int i = 0; i < rows; i++) {
        Entry factor = at.row(at.a, i, complex).get(k);
        for (int j = 0; j < columns; j++) {
          Entry other = at.row(at.b, k, complex).get(j);
          sums.set(i * columns + j, sums.get(i * columns + j).plusProduct(other, factor));
        }
      }
    }
    if (at.d >= 0) {
      for (int i = 0; i < rows * columns; i++) {
        Entry sum = sums.get(i);
        Entry addend = at.row(at.d, i / columns, complex).get(i % columns);
        sums.set(i, new Entry(sum.re() + addend.re(), sum.im() + addend.im(), complex));
      }
    }
    for (int i = 0; i < rows * columns; i++) {
      at.row(at.c, i / columns, complex).set(i % columns, sums.get(i));
    }
  }
}
