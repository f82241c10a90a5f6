package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.MissingPeerException;
import dev.lanewise.jmh.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One case in a JVM of its own, with the working tree's library or a commit's. */
record Fork(Trial trial, Platform platform, @Nullable Commit commit) {
  /** JMH gives a fork the class path that this property holds at the time. */
  private static final String CLASS_PATH = "java.class.path";

  /** Runs the case, and tells whether it was timed or had good reason to be skipped. */
  boolean run(ChainedOptionsBuilder options, boolean verbose, Report report) throws IOException {
    String classPath = System.getProperty(CLASS_PATH);
    Path note = Files.createTempFile("lanewise-note", ".txt");
    List<String> arguments = new ArrayList<>(platform.options());
    arguments.add("-D" + Notes.FILE_PROPERTY + "=" + note);
    options.jvm(platform.java()).jvmArgs(arguments.toArray(new String[0])).shouldFailOnError(true);
    // Standard output is for the table alone.
    var progress =
        OutputFormatFactory.createFormatInstance(
            System.err, verbose ? VerboseMode.NORMAL : VerboseMode.SILENT);
    try {
      System.setProperty(CLASS_PATH, commit == null ? classPath : commit.replaceIn(classPath));
      for (RunResult result : new Runner(options.build(), progress).run()) {
        Timing timing =
            timing(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                Files.readString(note));
        report.add(result, timing);
        System.err.println(timing);
      }
      return true;
    } catch (RunnerException e) {
      Optional<String> excuse = causes(e).flatMap(cause -> excuse(cause).stream()).findFirst();
      System.err.println("bench: " + this + excuse.map(" is skipped: "::concat).orElse(" failed"));
      if (excuse.isEmpty()) {
        e.printStackTrace();
      }
      return excuse.isPresent();
    } finally {
      System.setProperty(CLASS_PATH, classPath);
      Files.delete(note);
    }
  }

  private Timing timing(double nanos, String note) {
    String name = commit == null ? "" : commit.name();
    return new Timing(
        trial.group(),
        trial.method(),
        new TreeMap<>(trial.parameters()),
        platform.label(),
        name,
        nanos,
        note);
  }

  private Optional<String> excuse(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof MissingPeerException) {
      return Optional.of(message);
    }
    boolean newApi = cause instanceof LinkageError || message.startsWith("No enum constant");
    return commit != null && newApi ? Optional.of("its API lacks " + message) : Optional.empty();
  }

  private static Stream<Throwable> causes(Throwable thrown) {
    Stream<Throwable> inner =
        Stream.concat(Stream.ofNullable(thrown.getCause()), Stream.of(thrown.getSuppressed()));
    return Stream.concat(Stream.of(thrown), inner.flatMap(Fork::causes));
  }

  @Override
  public String toString() {
    Timing timing = timing(0, "");
    return timing.group()
        + " "
        + timing.variant()
        + ", "
        + timing.contender()
        + ", "
        + timing.platform();
  }
}
