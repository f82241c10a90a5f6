package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/** The k vectors of length n in a caller's array, as columns or as rows of a row-major matrix. */
final class OutputBasis {
  private static final double[] NOTHING = {};

  /** Rows that are stored together, so that both sides of the copy stay in the first cache. */
  private static final int TILE = 32;

  int length;
  int count;
  private final Mr3Kernels kernels;
  private double[] array = NOTHING;
  private int offset;
  private boolean asRows;
  private int entryStride;
  private int vectorStride;

  OutputBasis(Mr3Kernels kernels) {
    this.kernels = kernels;
  }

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

  /**
   * Copies every row or every second row of a batch from {@code first} on, to consecutive entries,
   * with the signs that make the peaks positive.
   */
  void store(TwistedVectors batch, int first, int step, int firstEntry) {
    for (int tile = first; tile < batch.order; tile += TILE * step) {
      for (int j = 0; j < batch.size; j++) {
        int row = Math.max(tile, batch.storedFrom[j]);
        row += (row - first) & (step - 1);
        int end = Math.min(tile + TILE * step, batch.storedTo[j]);
        if (batch.column[j] >= 0 && row < end) {
          int to = at(firstEntry + (row - first) / step, batch.column[j]);
          copy(batch, j, row, step, to, (end - row + step - 1) / step);
        }
      }
    }
  }

  private void copy(TwistedVectors batch, int j, int row, int step, int to, int size) {
    int from = batch.entries + row * batch.stride + j;
    int fromStride = step * batch.stride;
    double sign = Math.signum(batch.peak[j]);
    for (int i = 0; i < size; i++) {
      array[to + i * entryStride] = batch.cells[from + i * fromStride] * sign + 0.0;
    }
  }

  /**
   * Sets each array of {@code products} to QᵀQ times its weights, and may overwrite those of x. All
   * share their passes over memory, of which columns take one and rows two.
   */
  void throughGram(double[][] weights, double[][] products, double[][] x) {
    Interrupts.check();
    int probes = weights.length;
    for (int probe = 0; probe < probes; probe++) {
      Arrays.fill(products[probe], 0, count, 0);
      Arrays.fill(x[probe], 0, length, 0);
    }
    if (asRows) {
      for (int j = 0; j < count; j++) {
        for (int probe = 0; probe < probes; probe++) {
          addMultiple(at(0, j), weights[probe][j], x[probe], 0, length);
        }
      }
      for (int j = count - 1; j >= 0; j--) {
        for (int probe = 0; probe < probes; probe++) {
          products[probe][j] = dot(at(0, j), x[probe], 0, length);
        }
      }
    } else {
      for (int i = 0; i < length; i++) {
        for (int probe = 0; probe < probes; probe++) {
          addMultiple(at(i, 0), dot(at(i, 0), weights[probe], 0, count), products[probe], 0, count);
        }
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
    kernels.projection().addMultiple(array, row, factor, sum, from, to);
  }

  private double dot(int row, double[] x, int from, int to) {
    return kernels.projection().dot(array, row, x, from, to);
  }
}
