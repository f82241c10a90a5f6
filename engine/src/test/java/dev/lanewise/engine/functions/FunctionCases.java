package dev.lanewise.engine.functions;

import dev.lanewise.ArrayView;
import dev.lanewise.Flags;
import dev.lanewise.matrix.ComplexBatch;
import dev.lanewise.matrix.FunctionOperation;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.SquareFamily;
import java.util.List;
import java.util.function.Consumer;

/** A batch in which easy, hard and invalid problems are neighbours, with room for its results. */
final class FunctionCases {
  private static final double[] SCALES = {1, 1e-3, 30, 1, 0, 900, 1e-310, Double.NaN, 0.2, 1, 1};
  private static final int COUNT = 19;

  /** The results, and the flags. */
  final List<?> results;

  private final Flags flags = Flags.allocate(COUNT);
  private final byte[] flagBytes = new byte[COUNT];
  private final Consumer<MatrixFunctions> call;

  FunctionCases(FunctionOperation operation, int n, boolean floats) {
    int parts = operation.name().matches("(COMPLEX|HERMITIAN).*") ? 2 : 1;
    double[] a = new double[COUNT * n * n * parts];
    float[] narrow = new float[a.length];
    for (int problem = 0, at = 0; problem < COUNT; problem++) {
      SquareFamily family = SquareFamily.values()[problem % SquareFamily.values().length];
      double[] b = family.matrix(n, problem);
      if (!operation.name().endsWith("EXPM")) {
        b = product(n, b, operation != FunctionOperation.SQRTM || problem % 8 < 6);
      }
      for (int i = 0; i < b.length * parts; i++, at++) {
        // A phase for each row and column keeps a symmetric matrix's eigenvalues.
        double angle = parts == 1 ? 0 : i / 2 / n - i / 2 % n;
        double part = i % parts == 0 ? StrictMath.cos(angle) : StrictMath.sin(angle);
        a[at] = b[i / parts] * part * SCALES[problem % SCALES.length];
        narrow[at] = (float) a[at];
      }
    }
    int[] shape = parts == 1 ? new int[] {COUNT, n, n} : new int[] {COUNT, n, n, 2};
    double[] x = new double[a.length];
    float[] y = new float[a.length];
    results = List.of(floats ? y : x, flagBytes);
    call =
        floats
            ? call(operation, ArrayView.of(narrow, shape), ArrayView.of(y, shape))
            : call(operation, ArrayView.of(a, shape), ArrayView.of(x, shape));
  }

  private Consumer<MatrixFunctions> call(FunctionOperation operation, ArrayView a, ArrayView x) {
    if (a.shape().length == 3) {
      MatrixBatch general = MatrixBatch.of(a);
      SymmetricBatch symmetric = SymmetricBatch.of(a);
      return switch (operation) {
        case EXPM -> f -> f.expm(general, x, flags);
        case SQRTM -> f -> f.sqrtm(general, x, flags);
        case SYMMETRIC_SQRTM -> f -> f.sqrtm(symmetric, x, flags);
        case SYMMETRIC_LOGM -> f -> f.logm(symmetric, x, flags);
        default -> f -> f.powm(symmetric, -1.3, x, flags);
      };
    }
    ComplexBatch general = ComplexBatch.of(a);
    HermitianBatch hermitian = HermitianBatch.of(a);
    return switch (operation) {
      case COMPLEX_EXPM -> f -> f.expm(general, x, flags);
      case HERMITIAN_SQRTM -> f -> f.sqrtm(hermitian, x, flags);
      case HERMITIAN_LOGM -> f -> f.logm(hermitian, x, flags);
      default -> f -> f.powm(hermitian, 1.3, x, flags);
    };
  }

  /** Returns B B' or B B. */
  private static double[] product(int n, double[] b, boolean transposed) {
    double[] c = new double[b.length];
    for (int i = 0; i < c.length; i++) {
      for (int k = 0; k < n; k++) {
        c[i] += b[i / n * n + k] * b[transposed ? i % n * n + k : k * n + i % n];
      }
    }
    return c;
  }

  void solve(MatrixFunctions functions) {
    flags.clear();
    call.accept(functions);
    for (int i = 0; i < COUNT; i++) {
      flagBytes[i] = (byte) flags.bits(i);
    }
  }
}
