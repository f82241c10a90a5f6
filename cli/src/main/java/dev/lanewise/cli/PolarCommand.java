package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.solve.BoundOperation;
import dev.lanewise.cli.solve.MatrixOperation;
import dev.lanewise.cli.solve.PolarMethod;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.matrix.SpectralSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command for polar decompositions. */
@Command(
    description = "Computes polar decompositions A = U P, with U orthogonal and P symmetric.",
    footer = {"%nExample:", "  lanewise polar gradients.npy --proper -o polar.npz"})
final class PolarCommand extends MatrixCommand {
  @Option(
      names = "--proper",
      order = OWN,
      description =
          "Make a square U the nearest rotation. If A is inverted, P then has one negative"
              + " eigenvalue.")
  boolean proper;

  PolarCommand() {
    super(MatrixOperation.POLAR);
  }

  @Override
  BoundOperation method(InputFile input, Backend backend, Workers workers) {
    SpectralSolver solver = SpectralSolver.create(backend).withExecutor(workers, workers.count());
    return new PolarMethod(operation(), solver.withProperFactors(proper));
  }
}
