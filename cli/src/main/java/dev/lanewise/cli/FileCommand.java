package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.input.Formats;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.input.RowFormat;
import dev.lanewise.cli.input.SecondFile;
import dev.lanewise.cli.input.Source;
import dev.lanewise.cli.output.Outputs;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Limits;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that streams a file of problems through the library. */
abstract class FileCommand extends Action {
  private static final int MOST_THREADS = 1024;
  private static final Path DASH = Path.of("-");

  @Parameters(
      index = "0+",
      paramLabel = "FILE",
      description =
          ".npy, .npz, Matrix Market, .dat, CSV, TSV or plain text, gzipped or not; - for standard"
              + " input.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      order = OUTPUT,
      paramLabel = "OUT",
      description = "Write .npy, .npz, .csv, .tsv or .txt, and not to standard output.")
  @Nullable Path output;

  @Option(
      names = "--flags",
      order = OUTPUT,
      paramLabel = "F.npy",
      description =
          "Write a byte for each problem: the sum of 1 INVALID, 2 DIVIDE_BY_ZERO, 4 OVERFLOW, 8"
              + " UNDERFLOW, 16 INEXACT and 32 NOT_CONVERGED.")
  @Nullable Path flags;

  @Option(
      names = "--stats",
      order = OUTPUT,
      description = "Print the solver's statistics on standard error.")
  boolean stats;

  @Option(
      names = "--threads",
      order = SOLVER,
      paramLabel = "N",
      description = "By default, one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin ReadingOptions reading = new ReadingOptions();

  /** The share of the file up to the end of the chunk that is being solved. */
  private volatile double share;

  private @Nullable SecondFile second;

  /** Checks the command's own options, and returns how to read the file. */
  abstract InputOptions prepare();

  /** Returns the file of second operands, which {@link #second} then reads, or null for none. */
  @Nullable Path secondPath() {
    return null;
  }

  /** Returns the file at {@link #secondPath}, once {@link #plan} is called. */
  final SecondFile second() {
    return Objects.requireNonNull(second);
  }

  abstract Job<?> plan(InputFile input, Workers workers) throws IOException;

  /** Returns the labels and the packing that the results take over from the input. */
  RowFormat resultFormat(InputFile input) {
    return RowFormat.NONE;
  }

  /** Adds whatever the command writes besides results and flags. */
  void addOutputs(Outputs outputs, String source) {}

  /** Tells whether an overflow is so unusual here that it deserves a warning. */
  boolean warnsOfOverflow() {
    return false;
  }

  /** Returns the lines that the user must hear about the flags. */
  List<String> complaints(Tally tally) {
    return tally.complaints();
  }

  @Override
  final Backend defaultBackend() {
    return Backend.bestForJob(
        () -> share, Math.min(threads, Runtime.getRuntime().availableProcessors()));
  }

  @Override
  final int run(Console console) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new Refusal("--threads must be from 1 to " + MOST_THREADS);
    }
    InputOptions options = prepare();
    Backend backend = backend();
    List<String> notes = Collections.synchronizedList(new ArrayList<>());
    long start = System.nanoTime();
    try (Workers workers = new Workers(threads);
        Source source = source(file, console);
        Source other = openSecond(console)) {
      InputFile input = Formats.open(source, options, note -> notes.add(name() + ": " + note));
      second = other == null ? null : readSecond(other, options, notes);
      Job<?> job = plan(input, workers);
      Tally tally = new Tally(warnsOfOverflow());
      try (Outputs outputs = new Outputs(inputPaths(), job.schema(), resultFormat(input), workers);
          ProgressBar bar =
              new ProgressBar(console.err(), showsProgress(console), Console.columns())) {
        open(outputs, console);
        DoubleSupplier progress = () -> input.progress(source.progress());
        new Pipeline(name(), workers, outputs, tally, reached -> share = reached, second)
            .run(job, progress, () -> bar.update(progress.getAsDouble(), tally.problems()));
      }
      notes.forEach(console::tell);
      complaints(tally).forEach(note -> console.tell(name() + ": " + note));
      if (stats) {
        printStatistics(console, backend, tally.describe() + job.statistics().get(), start);
      }
      return tally.failed() ? Main.FLAGGED : Main.DONE;
    } catch (BadInput e) {
      throw new Refusal(name(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new Refusal(name(), e);
    } catch (OutOfMemoryError e) {
      throw new Refusal(name(), "a problem is too large for the heap's limit; " + Limits.MORE_HEAP);
    }
  }

  private static Source source(Path path, Console console) throws IOException {
    return path.equals(DASH) ? Source.of(console.in()) : Source.of(path);
  }

  private @Nullable Source openSecond(Console console) {
    Path path = secondPath();
    if (DASH.equals(path) && isPiped()) {
      throw new Refusal("only one of the two files can be standard input");
    }
    return path == null ? null : SecondFile.blaming(name(path), () -> source(path, console));
  }

  private SecondFile readSecond(Source source, InputOptions options, List<String> notes) {
    String name = name(Objects.requireNonNull(secondPath()));
    return new SecondFile(
        name,
        SecondFile.blaming(
            name,
            () ->
                Formats.open(source, options.withoutKey(), note -> notes.add(name + ": " + note))));
  }

  private void open(Outputs outputs, Console console) throws IOException {
    if (output != null && !prints()) {
      outputs.results(output);
    } else {
      for (Path input : inputPaths()) {
        if (Files.isRegularFile(Console.STANDARD_OUTPUT)
            && Files.isRegularFile(input)
            && Files.isSameFile(input, Console.STANDARD_OUTPUT)) {
          throw new Refusal(
              name(), "standard output goes to the input, which will not be written over");
        }
      }
      outputs.print(console.out());
    }
    if (flags != null) {
      outputs.flags(flags);
    }
    addOutputs(outputs, isPiped() ? name() : String.valueOf(file.getFileName()));
  }

  /** A bar must not mingle with results on the terminal, or with a pager's use of it. */
  private boolean showsProgress(Console console) {
    return console.terminal() && (!prints() || Files.isRegularFile(Console.STANDARD_OUTPUT));
  }

  private void printStatistics(Console console, Backend backend, String work, long start) {
    double seconds = (System.nanoTime() - start) * 1e-9;
    console.err().print("backend: " + backend + "\nthreads: " + threads + "\n" + work);
    backend.routes().forEach(route -> console.err().println("route: " + route));
    console.err().printf(Locale.ROOT, "seconds: %.3f%n", seconds);
  }

  private boolean prints() {
    return output == null || output.equals(DASH);
  }

  private boolean isPiped() {
    return file.equals(DASH);
  }

  private List<Path> inputPaths() {
    return Stream.of(file, secondPath())
        .filter(Objects::nonNull)
        .map(path -> path.equals(DASH) ? Console.STANDARD_INPUT : path)
        .toList();
  }

  private String name() {
    return name(file);
  }

  private static String name(Path path) {
    return path.equals(DASH) ? "standard input" : path.toString();
  }
}
