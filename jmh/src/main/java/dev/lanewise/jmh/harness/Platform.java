package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** A JDK and a vector width on which to fork benchmarks. */
record Platform(Path home, String version, Width width) {
  /** The first JDK that warns, in every fork, that JMH uses {@code sun.misc.Unsafe}. */
  private static final int WARNS_OF_UNSAFE = 24;

  /** The vector widths, and the option by which HotSpot is held to each. */
  enum Width {
    WIDEST("widest vectors", ""),
    AVX512("AVX-512", "-XX:UseAVX=3"),
    AVX2("AVX2", "-XX:UseAVX=2"),
    BITS128("128 bits", "-XX:MaxVectorSize=16");

    private final String label;
    private final String option;

    Width(String label, String option) {
      this.label = label;
      this.option = option;
    }
  }

  static Platform of(Path home, Width width) throws IOException {
    Properties release = new Properties();
    try (var reader = Files.newBufferedReader(home.resolve("release"))) {
      release.load(reader);
    }
    boolean hasAvx512 = Machine.features().contains("avx512f");
    if (width == Width.AVX512 && !hasAvx512) {
      throw new IllegalArgumentException("this CPU has no AVX-512");
    }
    return new Platform(
        home,
        release.getProperty("JAVA_VERSION", "").replace("\"", ""),
        width == Width.WIDEST && hasAvx512 ? Width.AVX512 : width);
  }

  String label() {
    return "JDK " + version + ", " + width.label;
  }

  String java() {
    return home.resolve("bin").resolve("java").toString();
  }

  List<String> options() {
    List<String> options = new ArrayList<>();
    options.add("--add-modules=jdk.incubator.vector");
    options.add("--enable-native-access=ALL-UNNAMED");
    options.add("-Dshut.up.ojAlgo=true"); // It would print a request for hardware profiles.
    if (Runtime.Version.parse(version).feature() >= WARNS_OF_UNSAFE) {
      options.add("--sun-misc-unsafe-memory-access=allow");
    }
    if (!width.option.isEmpty()) {
      options.add(width.option);
    }
    return options;
  }
}
