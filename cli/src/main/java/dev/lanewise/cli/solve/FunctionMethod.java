package dev.lanewise.cli.solve;

import dev.lanewise.ArrayView;
import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.Statistics;
import java.util.List;

/** A function of square matrices. */
public final class FunctionMethod implements BoundOperation {
  private final MatrixOperation operation;
  private final MatrixFunctions functions;
  private final Function real;
  private final Function complex;

  /** A quiet method of {@link MatrixFunctions}. */
  public interface Function {
    /** Calls it. */
    void apply(MatrixFunctions functions, ArrayView a, ArrayView results, Flags flags);
  }

  /** Binds a function's forms for real and for complex matrices. */
  public FunctionMethod(
      MatrixOperation operation, MatrixFunctions functions, Function real, Function complex) {
    this.operation = operation;
    this.functions = functions;
    this.real = real;
    this.complex = complex;
  }

  @Override
  public ChunkResults solve(Dense dense) {
    return solve(dense, real);
  }

  @Override
  public ChunkResults solve(Complex matrices) {
    return solve(matrices, complex);
  }

  private ChunkResults solve(Matrices a, Function function) {
    return LibraryCall.run(
        operation, a, call -> function.apply(functions, call.in(a), call.out(0), call.flags()));
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(functions.statistics());
  }
}
