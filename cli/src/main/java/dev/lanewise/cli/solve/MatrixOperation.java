package dev.lanewise.cli.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a matrix command takes, and the names and shapes of its results, which follow NumPy's.
 *
 * @param floats whether it computes in single precision
 */
public record MatrixOperation(Input input, List<Output> outputs, boolean floats) {
  public static final MatrixOperation SVDVALS = of(Input.ANY_SHAPE, "S:k");
  public static final MatrixOperation SVD = of(Input.ANY_SHAPE, "U:mk", "S:k", "Vh:kn");
  public static final MatrixOperation FULL_SVD = of(Input.ANY_SHAPE, "U:mm", "S:k", "Vh:nn");
  public static final MatrixOperation POLAR = of(Input.ANY_SHAPE, "U:mn", "P:nn");
  public static final MatrixOperation EIGVALS = of(Input.SYMMETRIC, "eigenvalues:k");
  public static final MatrixOperation EIGH =
      of(Input.SYMMETRIC, "eigenvalues:k", "eigenvectors:nk");

  /** The matrices that an operation takes. */
  public enum Input {
    /** Bands are upper bidiagonal. */
    ANY_SHAPE,
    /** Only the lower triangle counts, and bands are symmetric tridiagonal. */
    SYMMETRIC,
    /** Bands are symmetric tridiagonal. */
    SQUARE
  }

  /**
   * One part of a result.
   *
   * @param axes a letter for each: m the rows, n the columns, k the wanted values of the spectrum
   */
  public record Output(String name, String axes) {
    /** A matrix is complex if the input is, and then has a third axis. Values are real. */
    int[] shape(int m, int n, int k, boolean complex) {
      int[] shape = new int[axes.length() + (complex && axes.length() == 2 ? 1 : 0)];
      Arrays.fill(shape, 2);
      for (int i = 0; i < axes.length(); i++) {
        shape[i] = axes.charAt(i) == 'm' ? m : axes.charAt(i) == 'n' ? n : k;
      }
      return shape;
    }
  }

  /** Describes an operation on doubles, whose outputs are each given as "name:axes". */
  public static MatrixOperation of(Input input, String... outputs) {
    return new MatrixOperation(
        input,
        Arrays.stream(outputs).map(o -> o.split(":", 2)).map(o -> new Output(o[0], o[1])).toList(),
        false);
  }

  /** Returns this operation in single or double precision. */
  public MatrixOperation withFloats(boolean single) {
    return new MatrixOperation(input, outputs, single);
  }

  /** Returns the names of the parts of a result. */
  public List<String> names() {
    return outputs.stream().map(Output::name).toList();
  }

  /** Tells whether this takes any shape, and bands as bidiagonals. */
  public boolean isSingular() {
    return input == Input.ANY_SHAPE;
  }

  boolean isSymmetric() {
    return input == Input.SYMMETRIC;
  }

  /** Tells whether a spectrum comes with vectors. */
  boolean hasVectors() {
    return outputs.size() > 1;
  }

  /** Returns the position of the eigenvalues or singular values among the parts. */
  public int spectrum() {
    return IntStream.range(0, outputs.size())
        .filter(p -> outputs.get(p).axes().length() == 1)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the shape of each part for a real m by n matrix, of whose spectrum k are wanted. */
  int[][] shapes(int m, int n, int k) {
    int[][] shapes = new int[outputs.size()][];
    Arrays.setAll(shapes, p -> outputs.get(p).shape(m, n, k, false));
    return shapes;
  }

  /** Returns the numbers in all those parts. */
  public long resultSize(long m, long n, long k) {
    long size = 0;
    for (int[] shape : shapes((int) m, (int) n, (int) k)) {
      size += (long) shape[0] * (shape.length > 1 ? shape[1] : 1);
    }
    return size;
  }
}
