package dev.lanewise.cli.solve;

import dev.lanewise.ArrayView;
import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.Statistics;
import java.util.List;

/** A function of square matrices. */
public final class FunctionMethod implements Method {
  private final Operation operation;
  private final MatrixFunctions functions;
  private final Function function;

  /** A quiet method of {@link MatrixFunctions}. */
  public interface Function {
    /** Calls it. */
    void apply(MatrixFunctions functions, MatrixBatch batch, ArrayView results, Flags flags);
  }

  /** Binds a function. */
  public FunctionMethod(Operation operation, MatrixFunctions functions, Function function) {
    this.operation = operation;
    this.functions = functions;
    this.function = function;
  }

  @Override
  public Results solve(Dense dense) {
    return LibraryCall.run(
        operation,
        dense,
        call ->
            function.apply(functions, MatrixBatch.of(call.in(dense)), call.out(0), call.flags()));
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(functions.statistics());
  }
}
