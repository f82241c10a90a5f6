package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.input.Budget;
import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.RowFormat;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.output.Schema;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.BoundOperation;
import dev.lanewise.cli.solve.MatrixOperation;
import dev.lanewise.cli.solve.Router;
import dev.lanewise.cli.solve.Symmetry;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.cli.text.Content;
import dev.lanewise.matrix.Statistics;
import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose problems are matrices. */
abstract class MatrixCommand extends FileCommand {
  private final MatrixOperation described;

  enum Precision {
    FLOAT64,
    FLOAT32
  }

  @Option(
      names = "--bands",
      order = OWN,
      description =
          "Each row is a matrix: n diagonal entries, then n-1 off-diagonal. It is upper bidiagonal"
              + " for svdvals, svd and polar, and else symmetric tridiagonal.")
  boolean bands;

  @Option(
      names = "--components",
      order = OWN,
      paramLabel = "LIST",
      description =
          "Each row is a tensor: voigt (xx,yy,zz,yz,xz,xy), full, lower or upper (row by row), or"
              + " a list such as id,xx,yy,xy. A header with such names needs no option; none"
              + " ignores it.")
  @Nullable String components;

  @Option(
      names = "--dtype",
      order = SOLVER,
      paramLabel = "float64|float32",
      description = "With float32, round the input to floats, and compute and write floats.")
  Precision precision = Precision.FLOAT64;

  @Option(
      names = "--packed",
      order = OUTPUT,
      description = "Write results that are tensors with the components of the input.")
  boolean packed;

  @Option(
      names = "--no-carry",
      order = OUTPUT,
      description = "Write .csv and .tsv as numbers alone, without a header and the rows' labels.")
  boolean noCarry;

  @Option(
      names = "--dat",
      order = INPUT,
      negatable = true,
      description = "Whether a text has STCollection's layout: n, then rows of i, d and e.")
  @Nullable Boolean dat;

  MatrixCommand(MatrixOperation operation) {
    described = operation;
  }

  /** Returns the command's operation as its own options make it, in any precision. */
  MatrixOperation describe() {
    return described;
  }

  final MatrixOperation operation() {
    return describe().withFloats(precision == Precision.FLOAT32);
  }

  abstract BoundOperation method(InputFile input, Backend backend, Workers workers);

  /** Returns how many values of a spectrum of the given size are known to be wanted. */
  long wanted(long order) {
    return order;
  }

  /** Tells whether the command solves complex matrices. */
  boolean takesComplex() {
    return false;
  }

  boolean checksSymmetry() {
    return false;
  }

  @Override
  InputOptions prepare() {
    Content dense = takesRectangles() ? Content.MATRICES : Content.SQUARE_MATRICES;
    InputOptions options = reading.forContent(bands ? Content.BANDS : dense, dat, components);
    if (options.components() != null && bands) {
      throw new Refusal("give --bands or --components, but not both");
    }
    return options;
  }

  boolean takesRectangles() {
    return operation().isSingular();
  }

  @Override
  final RowFormat resultFormat(InputFile input) {
    RowFormat rows = input.rowFormat();
    if (packed && rows.packing() == null) {
      throw new Refusal("--packed needs a tensor in each row of the input; give --components");
    }
    return new RowFormat(noCarry ? null : rows.labels(), packed ? rows.packing() : null);
  }

  @Override
  final boolean warnsOfOverflow() {
    return true;
  }

  @Override
  final Job<Matrices> plan(InputFile input, Workers workers) throws IOException {
    MatrixOperation operation = operation();
    Budget budget =
        new Budget(
            workers.count(),
            (m, n) -> operation.resultSize(m, n, Math.min(m, n)),
            n -> operation.resultSize(n, n, wanted(n)));
    Chunks<Matrices> chunks = bands ? input.bands(budget) : input.matrices(budget, takesComplex());
    if (secondPath() != null) {
      second().readMatrices(budget, bands);
    }
    BoundOperation method = method(input, backend(), workers);
    NpyType type = operation.floats() ? NpyType.FLOAT32 : NpyType.FLOAT64;
    return new Job<>(
        chunks,
        new Router(operation, method, budget, symmetry(input))::solve,
        new Schema(operation.names(), type, chunks.shape(), false),
        () -> summarize(method.statistics()));
  }

  /** Returns the check of a file's symmetry, or null if there is to be none. */
  final @Nullable Symmetry symmetry(InputFile input) {
    NpyType type = operation().floats() ? NpyType.FLOAT32 : NpyType.FLOAT64;
    return checksSymmetry() ? new Symmetry(Math.max(input.epsilon(), type.epsilon())) : null;
  }

  private static String summarize(List<Statistics> all) {
    return line("sweeps", all, Statistics::sweeps)
        + line("divisions", all, Statistics::divisions)
        + line("failed shifts", all, Statistics::failedShifts)
        + line("sent to the handler", all, Statistics::handled)
        + line("bisections", all, Statistics::bisections)
        + line("repairs", all, Statistics::repairs);
  }

  private static String line(String name, List<Statistics> all, ToLongFunction<Statistics> count) {
    return name + ": " + all.stream().mapToLong(count).sum() + "\n";
  }
}
