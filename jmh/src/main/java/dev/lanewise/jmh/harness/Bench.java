package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.harness.Platform.Width;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code ./bench}. */
@Command(name = "bench", description = "Times Lanewise beside its peers.", sortOptions = false)
public final class Bench implements Callable<Integer> {
  /** The first JDK whose foreign-function API is final. */
  private static final int FOREIGN_JDK = 22;

  private static final Path HOME = Path.of(System.getProperty("java.home"));

  @Parameters(description = "build, quick, full, or a pattern to find in benchmarks' names")
  private String suite;

  @Option(names = "-p", paramLabel = "NAME=V,V", description = "replace a parameter's values")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--width",
      split = ",",
      defaultValue = "widest",
      description = "a column for each of widest (the default), avx512, avx2, bits128")
  private List<Width> widths;

  @Option(names = "--jdk", paramLabel = "HOME", description = "add a column for another JDK")
  private List<Path> jdks = new ArrayList<>();

  @Option(names = "--pollute", description = "first run all operations, on many orders")
  private boolean pollute;

  @Option(names = "--length", description = "run everything this many times as long")
  private int length = 1;

  @Option(names = "--rounds", description = "repeat the suite, and take each time's median")
  private int rounds = 1;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      defaultValue = "${sys:lanewise.bench.out:-results}",
      description = "where the files go (default: jmh/target/results)")
  private Path out;

  @Option(names = "--verbose", description = "show JMH's own output")
  private boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "show this help")
  boolean help;

  /** Runs the command. It exits with 1 if a benchmark failed, and with 2 on bad usage. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  System.err.println("bench: " + e);
                  return CommandLine.ExitCode.USAGE;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<Trial> trials = Schedule.of(trials());
    List<Platform> platforms = platforms();
    Platform peers = Platform.of(HOME, Width.WIDEST);
    String title = Cpu.name() + "; peers on " + peers.label() + (pollute ? "; polluted JIT" : "");
    Report report = new Report(out, title);
    boolean complete = true;
    for (int round = 0; round < rounds; round++) {
      for (Trial trial : trials) {
        for (Platform platform : trial.role() == Role.LANEWISE ? platforms : List.of(peers)) {
          complete &= run(trial, platform, report);
        }
      }
    }
    System.out.print(report.markdown());
    report.drawChart();
    System.err.println("bench: results are in " + out);
    return complete ? 0 : 1;
  }

  private List<Trial> trials() {
    List<Trial> trials = Trial.select(suite, parameters);
    if (Runtime.version().feature() < FOREIGN_JDK
        && trials.removeIf(trial -> trial.role() == Role.NATIVE_PEER)) {
      System.err.println(
          "bench: native peers are left out; they need JAVA_HOME at JDK 22 or later");
    }
    if (trials.isEmpty()) {
      throw new IllegalArgumentException("no benchmark matches " + suite);
    }
    for (String name : parameters.keySet()) {
      if (trials.stream().noneMatch(trial -> trial.declares(name))) {
        throw new IllegalArgumentException("no chosen benchmark has a parameter " + name);
      }
    }
    if (length < 1 || rounds < 1) {
      throw new IllegalArgumentException("--length and --rounds must be at least 1");
    }
    return trials;
  }

  private List<Platform> platforms() throws IOException {
    List<Platform> platforms = new ArrayList<>();
    for (Width width : widths) {
      platforms.add(Platform.of(HOME, width));
    }
    for (Path jdk : jdks) {
      platforms.add(Platform.of(jdk, widths.get(0)));
    }
    return platforms.stream().distinct().toList();
  }

  private boolean run(Trial trial, Platform platform, Report report) throws IOException {
    ChainedOptionsBuilder options =
        trial
            .options(length)
            .jvm(platform.java())
            .jvmArgs(platform.options().toArray(new String[0]))
            .shouldFailOnError(true);
    // Standard output is for the table alone.
    OutputFormat progress =
        OutputFormatFactory.createFormatInstance(
            System.err, verbose ? VerboseMode.NORMAL : VerboseMode.SILENT);
    if (pollute && trial.role() == Role.LANEWISE) {
      options.addProfiler(Pollution.class);
    }
    try {
      for (RunResult result : new Runner(options.build(), progress).run()) {
        System.err.println(report.add(result, platform));
      }
      return true;
    } catch (RunnerException e) {
      System.err.println("bench: " + trial.entry().getUsername() + " failed; try --verbose");
      e.printStackTrace();
      return false;
    }
  }
}
