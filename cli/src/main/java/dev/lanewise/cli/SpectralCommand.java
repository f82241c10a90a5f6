package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.output.Outputs;
import dev.lanewise.cli.plot.PlotSink;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.BoundOperation;
import dev.lanewise.cli.solve.GeneralizedMethod;
import dev.lanewise.cli.solve.MatrixOperation;
import dev.lanewise.cli.solve.SpectralMethod;
import dev.lanewise.cli.solve.Subset;
import dev.lanewise.cli.solve.SubsetMethod;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SubsetSolver;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands for eigenvalues and singular values, with or without their vectors. */
abstract class SpectralCommand extends MatrixCommand {
  @Option(
      names = "--plot",
      order = OUTPUT,
      paramLabel = "FILE",
      description =
          "Draw the spectrum of one matrix, or the density over a batch, as .png or .svg.")
  @Nullable Path plot;

  @Option(
      names = "--accuracy",
      order = SOLVER,
      paramLabel = "default|high",
      description =
          "With high, bands get their values to the last bit, and dense definite matrices their"
              + " small eigenvalues to high relative accuracy. It takes longer.")
  Accuracy accuracy = Accuracy.DEFAULT;

  @Mixin SubsetOptions selection = new SubsetOptions();

  SpectralCommand(MatrixOperation operation) {
    super(operation);
  }

  @Override
  final BoundOperation method(InputFile input, Backend backend, Workers workers) {
    SpectralSolver solver = SpectralSolver.create(backend).withExecutor(workers, workers.count());
    BoundOperation whole = whole(solver.withAccuracy(accuracy));
    Subset subset = selection.subset();
    return subset == null
        ? whole
        : new SubsetMethod(
            operation(),
            subset,
            whole,
            () -> SubsetSolver.create(backend).withAccuracy(accuracy),
            workers);
  }

  /** Returns the method for whole spectra. */
  BoundOperation whole(SpectralSolver solver) {
    return new SpectralMethod(operation(), solver, isProper());
  }

  boolean isProper() {
    return false;
  }

  /** Refuses an option that is about whole bases, if only part of the spectrum is wanted. */
  final void requireWhole(boolean given, String option) {
    if (given && selection.subset() != null) {
      throw new Refusal(option + " needs all the vectors; leave out --index and --interval");
    }
  }

  @Override
  final long wanted(long order) {
    Subset subset = selection.subset();
    return subset == null ? order : subset.leastCount(order);
  }

  @Override
  final void addOutputs(Outputs outputs, String source) {
    if (plot != null) {
      boolean svg = Outputs.extension(plot, "--plot", ".png", ".svg").equals(".svg");
      outputs.stream(plot, out -> new PlotSink(out, svg, operation(), source));
    }
  }

  @Command(
      description = "Computes singular values, in descending order.",
      footer = {"%nExample:", "  lanewise svdvals --bands batch.npy -o sigma.npy"})
  static final class Svdvals extends SpectralCommand {
    Svdvals() {
      super(MatrixOperation.SVDVALS);
    }
  }

  @Command(
      description = "Computes singular value decompositions, thin by default: U, S and Vh.",
      footer = {"%nExample:", "  lanewise svd matrices.npy -o svd.npz"})
  static final class Svd extends SpectralCommand {
    @Option(
        names = "--full",
        order = OWN,
        description = "Make U and Vh square, so that they hold the null spaces.")
    boolean full;

    @Option(
        names = "--proper",
        order = OWN,
        description =
            "Give U and Vh determinant +1, where they are square. The last singular value of a"
                + " square matrix takes the sign.")
    boolean proper;

    Svd() {
      super(MatrixOperation.SVD);
    }

    @Override
    MatrixOperation describe() {
      return full ? MatrixOperation.FULL_SVD : MatrixOperation.SVD;
    }

    @Override
    boolean isProper() {
      return proper;
    }

    @Override
    InputOptions prepare() {
      requireWhole(full, "--full");
      requireWhole(proper, "--proper");
      return super.prepare();
    }
  }

  abstract static class Symmetric extends SpectralCommand {
    @Option(
        names = "--lower",
        order = OWN,
        description = "Read the lower triangle alone, and do not check for symmetry.")
    boolean lower;

    @Option(
        names = "--mass",
        order = OWN,
        paramLabel = "M",
        description =
            "Solve K x = lambda M x. This file holds a positive definite M for each problem, or one"
                + " for all, and is read with the same options as the first.")
    @Nullable Path mass;

    Symmetric(MatrixOperation operation) {
      super(operation);
    }

    @Override
    final boolean checksSymmetry() {
      return !lower;
    }

    @Override
    final boolean takesComplex() {
      return true;
    }

    @Override
    final @Nullable Path secondPath() {
      return mass;
    }

    @Override
    final BoundOperation whole(SpectralSolver solver) {
      return mass == null
          ? super.whole(solver)
          : new GeneralizedMethod(operation(), solver, second(), symmetry(second().input()));
    }
  }

  @Command(
      description =
          "Computes the eigenvalues of symmetric or Hermitian matrices, in ascending order.",
      footer = {"%nExample:", "  lanewise eigvals tensors.npy -o lambda.csv --plot density.png"})
  static final class Eigvals extends Symmetric {
    Eigvals() {
      super(MatrixOperation.EIGVALS);
    }
  }

  @Command(
      description = "Computes the eigenvalues and eigenvectors of symmetric or Hermitian matrices.",
      footer = {"%nExample:", "  lanewise eigh hamiltonian.mtx --index 0:10 -o lowest.npz"})
  static final class Eigh extends Symmetric {
    @Option(
        names = "--proper",
        order = OWN,
        description = "Give real eigenvectors determinant +1, by the sign of the last.")
    boolean proper;

    Eigh() {
      super(MatrixOperation.EIGH);
    }

    @Override
    boolean isProper() {
      return proper;
    }

    @Override
    InputOptions prepare() {
      requireWhole(proper, "--proper");
      if (proper && mass != null) {
        throw new Refusal("give --proper or --mass, not both: with M, vectors are not orthogonal");
      }
      return super.prepare();
    }
  }
}
