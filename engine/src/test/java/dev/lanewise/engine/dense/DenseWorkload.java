package dev.lanewise.engine.dense;

import dev.lanewise.Flags;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.TridiagonalBatch;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded batch of easy, hard and invalid problems for one operation, with room for results. */
final class DenseWorkload {
  /** The operations under test. */
  enum Kind {
    TRIDIAGONAL_EIGENPAIRS,
    BIDIAGONAL_SVD,
    SYMMETRIC_VALUES,
    SYMMETRIC_EIGENPAIRS,
    MATRIX_VALUES,
    MATRIX_SVD
  }

  private final Kind kind;
  private final TridiagonalBatch tridiagonals;
  private final BidiagonalBatch bidiagonals;
  private final SymmetricBatch symmetric;
  private final MatrixBatch general;
  private final double[] values;
  private final double[] square;
  private final double[] left;
  private final double[] right;
  private final double[] squareRight;
  private final Flags flags;
  private final byte[] flagBytes;

  /** Operations on square matrices take the lesser of the two sizes. */
  DenseWorkload(Kind kind, int rows, int columns, int count) {
    this.kind = kind;
    int n = Math.min(rows, columns);
    SplittableRandom random = new SplittableRandom(31L * rows + columns);
    double[] d = entries(random, count, n);
    double[] e = entries(random, count, n - 1);
    tridiagonals = TridiagonalBatch.wrap(n, d, e);
    bidiagonals = BidiagonalBatch.wrap(n, d, e);
    symmetric = SymmetricBatch.wrap(n, entries(random, count, n * n));
    general = MatrixBatch.wrap(rows, columns, entries(random, count, rows * columns));
    values = new double[count * n];
    square = new double[count * n * n];
    squareRight = new double[count * n * n];
    left = new double[count * rows * n];
    right = new double[count * n * columns];
    flags = Flags.allocate(count);
    flagBytes = new byte[count];
  }

  static double[] entries(SplittableRandom random, int count, int size) {
    double[] entries = new double[count * size];
    for (int i = 0; i < entries.length; i++) {
      double x = random.nextDouble() * 2 - 1;
      entries[i] =
          switch (i / size % 13) {
            case 1 -> Math.rint(x);
            case 2 -> Math.scalb(x, random.nextInt(-60, 60));
            case 3 -> i % size == 0 ? 1 / Math.rint(x) : x;
            case 4 -> Math.scalb(x, random.nextInt(-1070, 1020));
            case 5 -> 1;
            case 6 -> x * 0;
            case 7 -> x * Double.MAX_VALUE;
            case 8 -> x * 1e-315;
            case 9 -> x < -0.8 ? Double.NaN : x;
            default -> x;
          };
    }
    return entries;
  }

  void run(SpectralSolver solver) {
    switch (kind) {
      case TRIDIAGONAL_EIGENPAIRS -> solver.eigenpairs(tridiagonals, values, square, flags);
      case BIDIAGONAL_SVD -> solver.svd(bidiagonals, square, values, squareRight, flags);
      case SYMMETRIC_VALUES -> solver.eigenvalues(symmetric, values, flags);
      case SYMMETRIC_EIGENPAIRS -> solver.eigenpairs(symmetric, values, square, flags);
      case MATRIX_VALUES -> solver.singularValues(general, values, flags);
      case MATRIX_SVD -> solver.svd(general, left, values, right, flags);
    }
    for (int i = 0; i < flagBytes.length; i++) {
      flagBytes[i] = flags.bits(i);
    }
  }

  List<Object> results() {
    return List.of(values, square, squareRight, left, right, flagBytes);
  }
}
