package dev.lanewise.matrix;

import dev.lanewise.internal.batch.ResultArray;

/**
 * Eigenvalues with their vectors. The whole arrays belong to the caller and are not copied, so
 * threads may share an instance as they may share an array.
 */
public final class Eigenpairs {
  private final ResultArray values;
  private final ResultArray vectors;

  Eigenpairs(ResultArray[] results) {
    values = results[0];
    vectors = results[1];
  }

  /** Returns the number of problems. */
  public int count() {
    return values.layout.count();
  }

  /** Returns a problem's order n, which is the length of its vectors. */
  public int order(int problem) {
    return vectors.height(problem);
  }

  /** Returns a problem's number of eigenpairs k. It is n unless they were selected. */
  public int size(int problem) {
    return values.height(problem);
  }

  /** Tells whether the vectors are complex, with real and imaginary parts alternating. */
  public boolean isComplex() {
    return vectors.extent.parts() == 2;
  }

  /** Returns each problem's k eigenvalues, ascending. */
  public double[] values() {
    return values.array;
  }

  /** Returns a copy of one problem's eigenvalues. */
  public double[] values(int problem) {
    return values.of(problem);
  }

  /** Returns one eigenvalue of one problem. Index 0 is the least. */
  public double value(int problem, int index) {
    return values.value(problem, index);
  }

  /** Returns each problem's row-major n by k matrix, whose columns are the eigenvectors. */
  public double[] vectors() {
    return vectors.array;
  }

  /** Returns a copy of the eigenvector of {@link #value value(problem, index)}. */
  public double[] vector(int problem, int index) {
    return vectors.column(problem, index);
  }
}
