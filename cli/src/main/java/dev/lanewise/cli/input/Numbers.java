package dev.lanewise.cli.input;

import java.util.Arrays;

/** An array that is zero until written to, and takes memory only as far as it has been. */
final class Numbers {
  private final int capacity;
  private double[] values = new double[0];
  private int size;

  /** Makes an array that is not expected to grow beyond {@code capacity}. */
  Numbers(int capacity) {
    this.capacity = capacity;
  }

  Numbers() {
    this(Integer.MAX_VALUE);
  }

  int size() {
    return size;
  }

  void append(double[] source, int from, int count) {
    extend(size + count);
    System.arraycopy(source, from, values, size - count, count);
  }

  /** Adds to an entry. A first term keeps its sign even if it is zero. */
  void add(int index, double value) {
    extend(index + 1);
    values[index] = values[index] == 0 ? value : values[index] + value;
  }

  double get(int index) {
    return index < size ? values[index] : 0;
  }

  /** Returns the first entries. The array must not be used afterwards. */
  double[] take(int length) {
    return length == values.length ? values : Arrays.copyOf(values, length);
  }

  double[] take() {
    return take(size);
  }

  /** Returns complex numbers, whose imaginary parts are zero beyond those given. */
  static double[] interleave(double[] real, double... imaginary) {
    double[] complex = new double[2 * real.length];
    for (int i = 0; i < real.length; i++) {
      complex[2 * i] = real[i];
      complex[2 * i + 1] = i < imaginary.length ? imaginary[i] : 0;
    }
    return complex;
  }

  private void extend(int length) {
    if (length > values.length) {
      long grown = Math.min(capacity, values.length + values.length / 2L);
      values = Arrays.copyOf(values, (int) Math.max(length, grown));
    }
    size = Math.max(size, length);
  }
}
