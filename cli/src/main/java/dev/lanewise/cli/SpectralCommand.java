package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.output.Outputs;
import dev.lanewise.cli.plot.PlotSink;
import dev.lanewise.cli.solve.Method;
import dev.lanewise.cli.solve.Operation;
import dev.lanewise.cli.solve.SpectralMethod;
import dev.lanewise.cli.solve.Subset;
import dev.lanewise.cli.solve.SubsetMethod;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.matrix.SpectralSolver;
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

  @Mixin SubsetOptions selection = new SubsetOptions();

  SpectralCommand(Operation operation) {
    super(operation);
  }

  @Override
  final Method method(Backend backend, Workers workers) {
    SpectralSolver solver = SpectralSolver.create(backend).withExecutor(workers, workers.count());
    Method whole = new SpectralMethod(operation(), solver);
    Subset subset = selection.subset();
    return subset == null ? whole : new SubsetMethod(operation(), subset, whole, backend, workers);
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
      super(Operation.SVDVALS);
    }
  }

  @Command(
      description = "Computes thin singular value decompositions: U, S and Vh.",
      footer = {"%nExample:", "  lanewise svd matrices.npy -o svd.npz"})
  static final class Svd extends SpectralCommand {
    Svd() {
      super(Operation.SVD);
    }
  }

  abstract static class Symmetric extends SpectralCommand {
    @Option(
        names = "--lower",
        order = OWN,
        description = "Read the lower triangle alone, and do not check for symmetry.")
    boolean lower;

    Symmetric(Operation operation) {
      super(operation);
    }

    @Override
    final boolean checksSymmetry() {
      return !lower;
    }
  }

  @Command(
      description = "Computes the eigenvalues of symmetric matrices, in ascending order.",
      footer = {"%nExample:", "  lanewise eigvals tensors.npy -o lambda.csv --plot density.png"})
  static final class Eigvals extends Symmetric {
    Eigvals() {
      super(Operation.EIGVALS);
    }
  }

  @Command(
      description = "Computes the eigenvalues and eigenvectors of symmetric matrices.",
      footer = {"%nExample:", "  lanewise eigh hamiltonian.mtx --index 0:10 -o lowest.npz"})
  static final class Eigh extends Symmetric {
    Eigh() {
      super(Operation.EIGH);
    }
  }
}
