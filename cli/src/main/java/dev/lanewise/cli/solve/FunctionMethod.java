package dev.lanewise.cli.solve;

import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.Statistics;
import java.util.Arrays;
import java.util.List;

/** Exponentials and square roots. */
public final class FunctionMethod implements Method {
  private final Operation operation;
  private final MatrixFunctions functions;

  /** Binds one of the two matrix functions. */
  public FunctionMethod(Operation operation, MatrixFunctions functions) {
    this.operation = operation;
    this.functions = functions;
  }

  /** A function of a tridiagonal is dense, so its bands save nothing. */
  @Override
  public Results solve(Bands bands) {
    int[] orders = bands.orders();
    double[] a = new double[Arrays.stream(orders).map(n -> n * n).sum()];
    int at = 0;
    int start = 0;
    for (int i = 0; i < orders.length; i++) {
      int n = orders[i];
      double[] e = Arrays.copyOfRange(bands.e(), start - i, start - i + n - 1);
      Structure.expand(e, Arrays.copyOfRange(bands.d(), start, start + n), e, a, at);
      at += n * n;
      start += n;
    }
    return solve(bands, MatrixBatch.ragged(orders, a));
  }

  @Override
  public Results solve(Dense dense) {
    return solve(dense, MatrixBatch.wrap(dense.rows(), dense.columns(), dense.a()));
  }

  private Results solve(Matrices matrices, MatrixBatch batch) {
    return operation == Operation.EXPM
        ? Results.of(operation, matrices, (out, flags) -> functions.expm(batch, out[0], flags))
        : Results.of(operation, matrices, (out, flags) -> functions.sqrtm(batch, out[0], flags));
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(functions.statistics());
  }
}
