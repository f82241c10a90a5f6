package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.arithmetic.Dot;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/** The k vectors of length n in a caller's array, as columns or as rows of a row-major matrix. */
final class OutputBasis {
  private static final double[] NOTHING = {};

  int length;
  int count;
  private double[] array = NOTHING;
  private int offset;
  private boolean asRows;
  private int entryStride;
  private int vectorStride;

  void open(double[] target, int at, int n, int k, boolean transposed) {
    array = target;
    offset = at;
    length = n;
    count = k;
    asRows = transposed;
    entryStride = asRows ? 1 : k;
    vectorStride = asRows ? n : 1;
    Arrays.fill(array, at, at + n * k, 0);
  }

  void close() {
    array = NOTHING;
  }

  private int at(int entry, int vector) {
    return offset + entry * entryStride + vector * vectorStride;
  }

  void set(int entry, int vector, double value) {
    array[at(entry, vector)] = value + 0.0;
  }

  /** Multiplies a vector by a factor. */
  void scale(int vector, double factor) {
    for (int i = 0; i < length; i++) {
      set(i, vector, array[at(i, vector)] * factor);
    }
  }

  /** Returns a vector's first entry of largest magnitude. */
  double peak(int vector) {
    double peak = 0;
    for (int i = 0; i < length; i++) {
      if (Math.abs(array[at(i, vector)]) > Math.abs(peak)) {
        peak = array[at(i, vector)];
      }
    }
    return peak;
  }

  /** Copies every {@code step}-th row of a batch from {@code first} on, to consecutive entries. */
  void store(TwistedVectors batch, int first, int step, int firstEntry) {
    int entry = firstEntry;
    for (int i = first; i < batch.order; i += step) {
      for (int j = 0; j < batch.size; j++) {
        if (batch.peak[j] != 0) {
          set(entry, batch.column[j], batch.entries[i * batch.stride + j] * batch.peak[j]);
        }
      }
      entry++;
    }
  }

  /**
   * Sets each array of {@code products} to -QᵀQ times its weights, and may overwrite x. Columns
   * take one pass over memory for all.
   */
  void throughGram(double[][] weights, double[][] products, double[] x) {
    Interrupts.check();
    for (int probe = 0; probe < weights.length; probe++) {
      Arrays.fill(products[probe], 0, count, 0);
      if (asRows) {
        Arrays.fill(x, 0, length, 0);
        subtract(weights[probe], x, 0, count);
        project(x, products[probe], 0, count);
      }
    }
    for (int i = 0; i < length && !asRows; i++) {
      for (int probe = 0; probe < weights.length; probe++) {
        addMultiple(at(i, 0), -dot(at(i, 0), weights[probe], 0, count), products[probe], 0, count);
      }
    }
  }

  /** Sets {@code weights} to the inner products of x with a range of the vectors. */
  void project(double[] x, double[] weights, int from, int to) {
    Interrupts.check();
    Arrays.fill(weights, from, to, 0);
    if (asRows) {
      for (int j = from; j < to; j++) {
        weights[j] = dot(at(0, j), x, 0, length);
      }
    } else {
      for (int i = 0; i < length; i++) {
        addMultiple(at(i, 0), x[i], weights, from, to);
      }
    }
  }

  /** Subtracts from x a range of the vectors, each times its weight. */
  void subtract(double[] weights, double[] x, int from, int to) {
    Interrupts.check();
    if (asRows) {
      for (int j = from; j < to; j++) {
        addMultiple(at(0, j), -weights[j], x, 0, length);
      }
    } else {
      for (int i = 0; i < length; i++) {
        x[i] -= dot(at(i, 0), weights, from, to);
      }
    }
  }

  private void addMultiple(int row, double factor, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] = fma(array[row + i], factor, sum[i]);
    }
  }

  private double dot(int row, double[] x, int from, int to) {
    return Dot.of(array, row + from, x, from, to - from);
  }
}
