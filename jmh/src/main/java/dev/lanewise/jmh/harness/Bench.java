package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.Machine;
import dev.lanewise.jmh.harness.Platform.Width;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code ./bench}. */
@Command(name = "bench", description = "Times Lanewise beside its peers.", sortOptions = false)
public final class Bench implements Callable<Integer> {
  private static final Path HOME = Path.of(System.getProperty("java.home"));

  @Parameters(
      arity = "1..*",
      paramLabel = "SUITE",
      description = {
        "build, quick, full, quick.PATTERN, or a PATTERN to find in benchmarks' names;",
        "then any parameters, as in Expm:n=3,4"
      })
  private List<String> suites;

  @Option(
      names = "--methods",
      paramLabel = "PATTERN",
      description = "run only such methods, as in 'lanewise|native.*'")
  private String methods = ".*";

  @Option(names = "--commit", paramLabel = "REVISION", description = "race a commit's library too")
  private @Nullable String revision;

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

  @Option(names = "--append", description = "keep the folder's times for cases that do not run")
  private boolean append;

  @Option(names = "--list", description = "only list the forks, which take 1 to 4 s each")
  private boolean list;

  @Option(names = "--smoke", description = "run each case briefly, to build and check it")
  private boolean smoke;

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
    if (length < 1 || rounds < 1) {
      throw new IllegalArgumentException("--length and --rounds must be at least 1");
    }
    Platform peers = Platform.of(HOME, Width.WIDEST);
    List<Fork> forks = forks(peers);
    if (list) {
      forks.forEach(System.out::println);
      return 0;
    }
    String title =
        Machine.cpu() + "; peers on " + peers.label() + (pollute ? "; polluted JIT" : "");
    Report report =
        new Report(out, smoke ? "A smoke run, whose times mean nothing" : title, append);
    boolean complete = true;
    for (int round = 0; round < rounds; round++) {
      for (Fork fork : forks) {
        complete &= fork.run(options(fork.trial()), verbose, report);
      }
    }
    System.out.print(report.markdown());
    report.drawCharts();
    System.err.println("bench: results are in " + out);
    return complete ? 0 : 1;
  }

  private List<Fork> forks(Platform peers) throws IOException {
    List<Trial> trials =
        suites.stream()
            .flatMap(suite -> Trial.select(suite, parameters).stream())
            .filter(trial -> trial.method().matches(methods))
            .toList();
    if (trials.isEmpty()) {
      throw new IllegalArgumentException("no chosen benchmark has a method " + methods);
    }
    Trial.requireDeclared(parameters.keySet(), trials);
    List<Platform> platforms = platforms();
    Path root = Path.of(System.getProperty("lanewise.bench.root", "."));
    Commit commit = revision == null ? null : Commit.build(root, revision);
    List<Fork> forks = new ArrayList<>();
    for (Trial trial : TrialOrder.of(trials)) {
      boolean ours = trial.role() == Role.LANEWISE;
      for (Platform platform : ours ? platforms : List.of(peers)) {
        forks.add(new Fork(trial, platform, null));
        if (ours && commit != null) {
          forks.add(new Fork(trial, platform, commit));
        }
      }
    }
    return forks;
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

  private ChainedOptionsBuilder options(Trial trial) {
    ChainedOptionsBuilder options = trial.options(length);
    if (pollute && trial.role() == Role.LANEWISE) {
      options.addProfiler(Pollution.class);
    }
    return smoke ? options.forks(1).warmupIterations(0).measurementIterations(1) : options;
  }
}
