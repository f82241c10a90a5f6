package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.solve.FunctionMethod;
import dev.lanewise.cli.solve.Method;
import dev.lanewise.cli.solve.Operation;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.matrix.MatrixFunctions;
import picocli.CommandLine.Command;

/** The commands for functions of square matrices. */
abstract class FunctionCommand extends MatrixCommand {
  private final FunctionMethod.Function function;

  FunctionCommand(String name, FunctionMethod.Function function) {
    super(Operation.of(Operation.Input.SQUARE, name + ":nn"));
    this.function = function;
  }

  @Override
  final Method method(Backend backend, Workers workers) {
    return new FunctionMethod(
        operation(),
        MatrixFunctions.create(backend).withExecutor(workers, workers.count()),
        function);
  }

  @Command(
      description = "Computes the exponentials of square matrices.",
      footer = {"%nExample:", "  lanewise expm generators.npy -o transitions.npy"})
  static final class Expm extends FunctionCommand {
    Expm() {
      super("expm", MatrixFunctions::expm);
    }
  }

  @Command(
      description = "Computes principal square roots. A matrix with no real one is INVALID.",
      footer = {"%nExample:", "  lanewise sqrtm covariance.csv -o root.csv"})
  static final class Sqrtm extends FunctionCommand {
    Sqrtm() {
      super("sqrtm", MatrixFunctions::sqrtm);
    }
  }
}
