package dev.lanewise.cli;

import dev.lanewise.Backend;
import dev.lanewise.cli.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Action {
  /** Where an option stands in the help. */
  static final int OWN = 1;

  static final int OUTPUT = 2;
  static final int SOLVER = 3;
  static final int INPUT = 4;

  enum BackendName {
    SCALAR,
    VECTOR
  }

  @Option(
      names = "--backend",
      order = SOLVER,
      paramLabel = "scalar|vector",
      description = "Both give the same bits. By default, lanes start once a job repays them.")
  @Nullable BackendName backendName;

  @Option(
      names = {"-h", "--help"},
      order = INPUT + 1,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work, and returns the exit status. */
  abstract int run(Console console);

  Backend defaultBackend() {
    return Backend.best();
  }

  final Backend backend() {
    if (backendName == null) {
      return defaultBackend();
    }
    try {
      return backendName == BackendName.SCALAR ? Backend.scalar() : Backend.vector();
    } catch (IllegalStateException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }
}
