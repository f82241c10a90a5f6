package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.arithmetic.Exponents;
import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;
import dev.lanewise.internal.interleaved.Orientation;
import dev.lanewise.internal.interleaved.Spectra;
import dev.lanewise.internal.interleaved.UnrolledOrientation;

/**
 * The handler of generalized problems. It scales rows and columns by powers of two until M's
 * diagonal is near 1, and then K until its largest entry is, so that nothing leaves the range.
 */
final class Equilibration {
  /** A vector is oriented with its largest entry at this exponent, where no entry underflows. */
  private static final int ORIENTED_EXPONENT = 200;

  private final int parts;
  private final BatchKernel solver;
  private final Orientation orientation = new UnrolledOrientation();
  private final Chunk scaled = new Chunk(new Counters());
  private final Slot vector = new Slot();
  private int[] exponents = {};

  Equilibration(boolean complex, BatchKernel solver) {
    this.solver = solver;
    parts = complex ? 2 : 1;
  }

  /** Writes all results and the flags of one problem. */
  void solve(Chunk chunk, int problem) {
    int n = chunk.rows;
    GroupedKernel.shapeLike(chunk, 1, scaled);
    scaled.values.reserve(1, n);
    scaled.left.reserve(1, chunk.left.size);
    exponents = exponents.length < n ? new int[n] : exponents;
    Slot m = chunk.second;
    for (int i = 0; i < n; i++) {
      exponents[i] = Exponents.of(m.array[m.at(problem) + parts * i * (n + 1)]) >> 1;
    }
    int exponent = largestExponent(chunk.entries, problem);
    scale(chunk.entries, problem, exponent, scaled.entries);
    scale(m, problem, 0, scaled.second);
    solver.solve(scaled);
    scaled.counters.moveTo(chunk.counters);
    if ((scaled.flags[0] & FlagBits.INVALID) != 0) {
      chunk.invalidate(problem);
      return;
    }
    System.arraycopy(scaled.values.array, 0, chunk.values.array, chunk.values.at(problem), n);
    chunk.flag(problem, scaled.flags[0] | Spectra.unscale(chunk.values, problem, exponent));
    for (int j = 0; chunk.left.size > 0 && j < n; j++) {
      unscaleVector(j, chunk.left, problem);
    }
  }

  /** Returns that of K's entries once its rows and columns are scaled. */
  private int largestExponent(Slot k, int problem) {
    int largest = 4 * Double.MIN_EXPONENT;
    for (int i = 0; i < scaled.rows; i++) {
      for (int j = 0; j <= parts * i; j++) {
        double entry = k.array[k.at(problem) + parts * i * scaled.rows + j];
        if (entry != 0) {
          largest = Math.max(largest, Exponents.of(entry) - exponents[i] - exponents[j / parts]);
        }
      }
    }
    return largest;
  }

  private void scale(Slot from, int problem, int exponent, Slot to) {
    to.reserve(1, parts * scaled.rows * scaled.rows);
    for (int i = 0; i < scaled.rows; i++) {
      for (int j = 0, at = parts * i * scaled.rows; j <= parts * i; j++, at++) {
        int total = exponent + exponents[i] + exponents[j / parts];
        to.array[at] = Math.scalb(from.array[from.at(problem) + at], -total);
      }
    }
  }

  /** Scaling the rows changes which entry is largest, so the vector is oriented anew. */
  private void unscaleVector(int j, Slot vectors, int problem) {
    int n = scaled.rows;
    vector.reserve(1, parts * n);
    double[] x = vector.array;
    int largest = 4 * Double.MIN_EXPONENT;
    for (int i = 0; i < parts * n; i++) {
      x[i] = scaled.left.array[place(i, j)];
      largest = Math.max(largest, Exponents.of(x[i]) - exponents[i / parts]);
    }
    int shift = ORIENTED_EXPONENT - largest;
    for (int i = 0; i < parts * n; i++) {
      x[i] = Math.scalb(x[i], shift - exponents[i / parts]);
    }
    if (parts == 2) {
      orientation.complex(x, 0, n);
    } else {
      orientation.real(x, 0, n);
    }
    for (int i = 0; i < parts * n; i++) {
      vectors.array[vectors.at(problem) + place(i, j)] = Math.scalb(x[i], -shift) + 0.0;
    }
  }

  /** Returns where number i of vector j is in a row-major matrix. */
  private int place(int i, int j) {
    return parts * (i / parts * scaled.rows + j) + i % parts;
  }
}
