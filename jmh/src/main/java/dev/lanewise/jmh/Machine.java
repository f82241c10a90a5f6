package dev.lanewise.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What Linux tells of the processor, and where builds are kept. */
public final class Machine {
  private static final Path INFO = Path.of("/proc/cpuinfo");

  private Machine() {}

  /** Returns the processor's name, or else its architecture. */
  public static String cpu() throws IOException {
    return field("model name").orElse(System.getProperty("os.arch"));
  }

  /** Returns the names of an x86 processor's features. */
  public static String features() throws IOException {
    return field("flags").orElse("");
  }

  /** Returns the folder for native peers and other commits, which take long to build. */
  public static Path cache() throws IOException {
    String home = System.getProperty("user.home") + "/.cache";
    return Files.createDirectories(
        Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", home), "lanewise-bench"));
  }

  private static Optional<String> field(String name) throws IOException {
    if (!Files.isReadable(INFO)) {
      return Optional.empty();
    }
    return Files.readAllLines(INFO).stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}
