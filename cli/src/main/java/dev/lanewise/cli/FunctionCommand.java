package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.BoundOperation;
import dev.lanewise.cli.solve.FunctionMethod;
import dev.lanewise.cli.solve.FunctionMethod.Function;
import dev.lanewise.cli.solve.MatrixOperation;
import dev.lanewise.cli.solve.MatrixOperation.Input;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.matrix.ComplexBatch;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SymmetricBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands for functions of square matrices. */
abstract class FunctionCommand extends MatrixCommand {
  FunctionCommand(String name, Input input) {
    super(MatrixOperation.of(input, name + ":nn"));
  }

  abstract Function real();

  abstract Function complex();

  @Override
  final boolean takesComplex() {
    return true;
  }

  @Override
  final BoundOperation method(InputFile input, Backend backend, Workers workers) {
    MatrixFunctions functions =
        MatrixFunctions.create(backend)
            .withExecutor(workers, workers.count())
            .withInputRoundoff(input.epsilon() / 2);
    return new FunctionMethod(operation(), functions, real(), complex());
  }

  @Command(
      description = "Computes the exponentials of real or complex square matrices.",
      footer = {"%nExample:", "  lanewise expm generators.npy -o transitions.npy"})
  static final class Expm extends FunctionCommand {
    Expm() {
      super("expm", Input.SQUARE);
    }

    @Override
    Function real() {
      return (f, a, x, flags) -> f.expm(MatrixBatch.of(a), x, flags);
    }

    @Override
    Function complex() {
      return (f, a, x, flags) -> f.expm(ComplexBatch.of(a), x, flags);
    }
  }

  /** A function whose complex input must be Hermitian. */
  abstract static class Hermitian extends FunctionCommand {
    @Option(
        names = "--lower",
        order = OWN,
        description = "Read the lower triangle alone, and do not check for symmetry.")
    boolean lower;

    Hermitian(String name, Input input) {
      super(name, input);
    }

    @Override
    final boolean checksSymmetry() {
      return !lower;
    }
  }

  @Command(
      description =
          "Computes principal square roots of real or Hermitian matrices. A matrix that has none of"
              + " its own kind is INVALID.",
      footer = {"%nExample:", "  lanewise sqrtm covariance.csv -o root.csv"})
  static final class Sqrtm extends Hermitian {
    Sqrtm() {
      super("sqrtm", Input.SQUARE);
    }

    @Override
    Function real() {
      return lower
          ? (f, a, x, flags) -> f.sqrtm(SymmetricBatch.of(a), x, flags)
          : (f, a, x, flags) -> f.sqrtm(MatrixBatch.of(a), x, flags);
    }

    @Override
    Function complex() {
      return (f, a, x, flags) -> f.sqrtm(HermitianBatch.of(a), x, flags);
    }
  }

  @Command(
      description =
          "Computes the logarithms of symmetric or Hermitian matrices. One that is not positive"
              + " definite is INVALID.",
      footer = {"%nExample:", "  lanewise logm stretches.npy -o strains.npy"})
  static final class Logm extends Hermitian {
    Logm() {
      super("logm", Input.SYMMETRIC);
    }

    @Override
    Function real() {
      return (f, a, x, flags) -> f.logm(SymmetricBatch.of(a), x, flags);
    }

    @Override
    Function complex() {
      return (f, a, x, flags) -> f.logm(HermitianBatch.of(a), x, flags);
    }
  }

  @Command(
      description =
          "Computes a real power of symmetric or Hermitian matrices. One that is not positive"
              + " semidefinite, or definite for a negative power, is INVALID.",
      footer = {"%nExample:", "  lanewise powm --power -0.5 covariance.csv -o whitening.csv"})
  static final class Powm extends Hermitian {
    @Option(
        names = "--power",
        order = OWN,
        required = true,
        paramLabel = "P",
        converter = RealConverter.class,
        description = "The exponent.")
    double power;

    Powm() {
      super("powm", Input.SYMMETRIC);
    }

    @Override
    InputOptions prepare() {
      if (!Double.isFinite(power)) {
        throw new Refusal("--power must be finite, but is " + power);
      }
      return super.prepare();
    }

    @Override
    Function real() {
      return (f, a, x, flags) -> f.powm(SymmetricBatch.of(a), power, x, flags);
    }

    @Override
    Function complex() {
      return (f, a, x, flags) -> f.powm(HermitianBatch.of(a), power, x, flags);
    }
  }
}
