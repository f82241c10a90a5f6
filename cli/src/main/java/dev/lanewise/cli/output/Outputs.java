package dev.lanewise.cli.output;

import dev.lanewise.cli.input.RowFormat;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything that one command writes. Its files appear together, on {@link #commit}, or never. */
public final class Outputs implements AutoCloseable {
  private static final String STANDARD_OUTPUT = "standard output";

  private final List<Path> inputs;
  private final Schema schema;
  private final Workers workers;
  private final @Nullable List<String> labelNames;
  private final ResultColumns columns;
  private final DraftFiles drafts;
  private final List<Path> targets = new ArrayList<>();
  private final List<Named> sinks = new ArrayList<>();

  private record Named(Object name, Sink sink) {}

  private interface Opener {
    Sink open() throws IOException;
  }

  private interface Step {
    void apply(Sink sink) throws IOException;
  }

  /** Says that whoever read the standard output has stopped, as {@code head} does. */
  public static final class ClosedPipe extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** Makes outputs, none of which may be an input. */
  public Outputs(List<Path> inputs, Schema schema, RowFormat rows, Workers workers) {
    labelNames = rows.labels();
    columns = new ResultColumns(schema.names(), rows.packing());
    this.inputs = inputs;
    this.schema = schema;
    this.workers = workers;
    drafts = new DraftFiles();
  }

  /** Returns a file's extension in lower case, and refuses any but the given ones. */
  public static String extension(Path file, String option, String... allowed) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (String extension : allowed) {
      if (name.endsWith(extension)) {
        return extension;
      }
    }
    throw new Refusal(file, option + " here takes " + String.join(", ", allowed));
  }

  /** Prints the results. */
  public void print(OutputStream out) {
    sinks.add(new Named(STANDARD_OUTPUT, new TextSink(out, ' ', schema, false, workers)));
  }

  /** Writes the results in the format that the file's extension names. */
  public void results(Path file) {
    String extension =
        schema.names().size() == 1
            ? extension(file, "-o", ".npy", ".npz", ".csv", ".tsv", ".txt")
            : extension(file, "-o", ".npz", ".csv", ".tsv", ".txt");
    switch (extension) {
      case ".npy" -> add(file, () -> new NpySink(drafts.create(file), schema));
      case ".npz" -> add(file, () -> new NpzSink(file, schema, drafts));
      default -> {
        char separator = extension.equals(".csv") ? ',' : extension.equals(".tsv") ? '\t' : ' ';
        List<String> labels = separator == ' ' ? null : labelNames;
        stream(
            file,
            out ->
                labels == null
                    ? new TextSink(out, separator, schema, true, workers)
                    : new LabelledSink(
                        out, separator, labels, columns, new Digits(schema), workers));
      }
    }
  }

  /** Writes the flags. */
  public void flags(Path file) {
    extension(file, "--flags", ".npy");
    add(file, () -> new FlagFileSink(drafts.create(file), schema.leading()));
  }

  /** Writes a file through a sink of the caller's. */
  public void stream(Path file, Function<OutputStream, Sink> sink) {
    add(file, () -> sink.apply(Channels.newOutputStream(drafts.create(file))));
  }

  private void add(Path file, Opener opener) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new Refusal(file, "is the input, and will not be written over");
        }
      }
      Path absolute = file.toAbsolutePath();
      Path target =
          Files.exists(file)
              ? file.toRealPath()
              : absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
      if (targets.contains(target)) {
        throw new Refusal(file, "is named for two outputs");
      }
      targets.add(target);
      sinks.add(new Named(file, opener.open()));
    } catch (IOException e) {
      throw new Refusal(file, e);
    }
  }

  /** Writes the next results, and tells whether anybody still takes them. */
  public boolean write(ChunkResults results, List<List<String>> labels) {
    ChunkResults packed = columns.pack(results);
    forEach(sink -> sink.write(packed, labels));
    return !sinks.isEmpty();
  }

  /** Completes all outputs, and puts the files in their places. */
  public void commit(long[] leading) {
    forEach(sink -> sink.finish(leading));
    drafts.commit();
  }

  private void forEach(Step step) {
    for (Named named : List.copyOf(sinks)) {
      try {
        step.apply(named.sink);
      } catch (ClosedPipe e) {
        sinks.remove(named);
      } catch (IOException e) {
        throw new Refusal(named.name, e);
      }
    }
  }

  @Override
  public void close() {
    drafts.close();
  }
}
