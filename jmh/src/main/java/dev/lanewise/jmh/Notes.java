package dev.lanewise.jmh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Carries what a fork finds besides its time, such as its worst error, into the table. */
public final class Notes {
  /** The system property that names the file for a fork's note. */
  public static final String FILE_PROPERTY = "lanewise.bench.note";

  private Notes() {}

  /** Returns the name of the benchmark method that this fork times. */
  public static String method(BenchmarkParams trial) {
    return trial.getBenchmark().substring(trial.getBenchmark().lastIndexOf('.') + 1);
  }

  /** Calls that method, which takes no arguments, once more: in a teardown, on hard input. */
  public static void rerun(Object benchmark, BenchmarkParams trial) {
    try {
      benchmark.getClass().getMethod(method(trial)).invoke(benchmark);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(trial.getBenchmark() + " failed on hard input", e);
    }
  }

  /** Notes the worst relative error on hard input. */
  public static void error(double worst) {
    String digits = String.format(Locale.ROOT, "%.0e", worst).replaceFirst("e\\+?(-?)0?", "e$1");
    write(Double.isFinite(worst) ? "error " + digits : "not finite");
  }

  /** Notes a few words. */
  public static void write(String note) {
    String file = System.getProperty(FILE_PROPERTY);
    try {
      if (file != null) {
        Files.writeString(Path.of(file), note);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
