package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, bad usage, and what the command says about itself. */
class UsageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "svdvals", "eigvals", "svd", "eigh", "polar", "expm", "sqrtm", "logm", "powm", "complex",
        "round", "info"
      })
  void everyCommandHasHelpWithAnExample(String command) {
    String help = Run.args(command + " --help").ok();
    assertTrue(help.substring(help.indexOf("Example:")).contains("lanewise " + command), help);
    assertTrue(Run.args("--help").ok().contains("  " + command + " "));
  }

  @Test
  void badUsageGetsOneLine() {
    Run.args("").refused("svdvals", "lanewise --help");
    Run.args("svdval x").refused("svdval");
    Run.args("svdvals").refused("FILE", "lanewise svdvals --help");
    Run.args("svdvals --threads 0 -").refused("--threads");
    Run.args("svdvals --backend gpu -").refused("gpu");
    Run.args("round -").refused("--format");
    Run.args("svdvals", "no\nsuch").refused("no such: no such file");
    Run.args("svdvals .").refused("folder");
  }

  @Test
  void infoAndStatisticsNameTheBackend() {
    assertTrue(Run.args("info").ok().contains("backend: vector ("));
    String statistics = Run.text("1 2 3 4 5", "svdvals --bands --backend scalar --stats -").err();
    assertTrue(
        statistics.matches("(?s)backend: scalar\n.*problems: 1\nsweeps: [1-9].*"), statistics);
  }

  @Test
  void theProgressBarNeverWraps() {
    for (int columns = 5; columns < 70; columns++) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      try (ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), false, columns)) {
        bar.update(0.25, 1_500_000);
        bar.draw();
      }
      String frame = err.toString(UTF_8).split("\r")[1];
      assertTrue(frame.length() < columns && frame.contains("25%"), frame);
    }
  }

  @Test
  void theProgressBarErasesItself() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), false, 0)) {
      bar.update(0.25, 1500);
      bar.draw();
    }
    String[] frames = err.toString(UTF_8).split("\r");
    assertTrue(frames[1].startsWith("[######------------------]  25%  1,500 solved"), frames[1]);
    assertEquals(" ".repeat(frames[1].length()), frames[2]);
  }
}
