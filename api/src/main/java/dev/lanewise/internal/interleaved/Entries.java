package dev.lanewise.internal.interleaved;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.kernel.Lane;

/**
 * A real or complex vector in a kernel's memory, or a matrix by rows.
 *
 * @param start where the first number is
 * @param step the distance between numbers. An imaginary part follows its real part.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Entries(double[] w, int start, int step, boolean complex) {
  /** Returns the vector at an offset in the memory of {@link LaneGroups}. */
  public static Entries at(double[] w, int start, boolean complex) {
    return new Entries(w, start, Lane.WIDTH, complex);
  }

  /** Returns the vector that starts in a row of a tile. */
  public static Entries inTile(double[] tile, int lane, int row, boolean complex) {
    return new Entries(tile, lane + row * TileKernel.ROW, TileKernel.ROW, complex);
  }

  /** Returns a vector of a fixed length, which generated code keeps in variables. */
  public static Entries local(int length, boolean complex) {
    return new Entries(new double[complex ? 2 * length : length], 0, 1, complex);
  }

  /** Returns a {@link #local} copy of the first entries. */
  public Entries copy(int length) {
    Entries copy = local(length, complex);
    copyTo(copy, length);
    return copy;
  }

  /** Copies the first entries. */
  public void copyTo(Entries target, int length) {
    for (int i = 0; i < length; i++) {
      target.set(i, get(i));
    }
  }

  /** Returns the entries from number i on. */
  public Entries from(int i) {
    return new Entries(w, place(i), step, complex);
  }

  /** Returns row i of a lower triangle that is packed by rows. */
  public Entries lowerRow(int i) {
    return from((i * (i + 1)) >> 1);
  }

  private int place(int i) {
    return start + (complex ? 2 * i : i) * step;
  }

  /** Returns a zero of this vector's kind. */
  public Entry zero() {
    return new Entry(0, 0, complex);
  }

  /** Returns entry i. */
  public Entry get(int i) {
    return new Entry(w[place(i)], complex ? w[place(i) + step] : 0, complex);
  }

  /** Returns the real part of entry i. */
  public double re(int i) {
    return w[place(i)];
  }

  /** Sets entry i. */
  public void set(int i, Entry z) {
    w[place(i)] = z.re();
    if (complex) {
      w[place(i) + step] = z.im();
    }
  }

  /** Sets the real part of entry i. */
  public void setRe(int i, double x) {
    w[place(i)] = x;
  }

  /** Sets entry i to a result, whose zeros have no sign. */
  public void setResult(int i, Entry z) {
    set(i, new Entry(z.re() + 0.0, complex ? z.im() + 0.0 : 0, complex));
  }

  /** Returns the sum of the first products with another vector, without conjugation. */
  public Entry dot(Entries other, int length) {
    // The real and the imaginary parts have a sum each, which halves the chain of operations.
    Entry ofReal = get(0).times(other.re(0));
    Entry ofImaginary = get(0).times(other.get(0).im());
    for (int i = 1; i < length; i++) {
      ofReal = ofReal.plusProduct(get(i), other.re(i));
      ofImaginary = ofImaginary.plusProduct(get(i), other.get(i).im());
    }
    return complex
        ? new Entry(ofReal.re() - ofImaginary.im(), ofReal.im() + ofImaginary.re(), true)
        : ofReal;
  }

  /** Returns a start plus the first products with the conjugate of another vector. */
  public Entry addInnerProductTo(Entry first, Entries other, int length) {
    Entry sum = first;
    for (int i = 0; i < length; i++) {
      sum = sum.plusConjugateProduct(other.get(i), get(i));
    }
    return sum;
  }

  /** Returns the sum of the first entries' squared magnitudes. */
  public double squares(int length) {
    double sum = get(0).square();
    for (int i = 1; i < length; i++) {
      sum = get(i).addSquareTo(sum);
    }
    return sum;
  }

  /** Adds a multiple of another vector's conjugate. */
  public void addConjugate(Entries other, Entry factor, int length) {
    for (int i = 0; i < length; i++) {
      set(i, get(i).plusConjugateProduct(other.get(i), factor));
    }
  }

  /**
   * Brings the largest real part near 1, and returns the power of two that undoes that. If one is
   * not finite, all become NaN.
   */
  public double scale(int length) {
    double largest = Lane.byPrecision(0x1p-1022, 0x1p-126f);
    double zero = 0;
    for (int i = 0; i < length; i++) {
      largest = Math.abs(re(i)) > largest ? Math.abs(re(i)) : largest;
      zero = fma(re(i), 0, zero);
    }
    long exponent = Lane.byPrecision(0x7ffL << 52, 0xff << 23);
    double power = Double.longBitsToDouble(Double.doubleToRawLongBits(largest) & exponent) + zero;
    double factor = 1 / power;
    for (int i = 0; i < length; i++) {
      setRe(i, re(i) * factor);
    }
    return power;
  }
}
