package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the source to the rules of CONTRIBUTING.md. */
class ArchitectureTest {
  /** A package may use only those of earlier layers. Names are relative to dev.lanewise. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("internal.runtime", "internal.flags", "internal.memory", "internal.kernel"),
          Set.of("", "internal.arithmetic"),
          Set.of("internal.call"),
          Set.of("internal.batch"),
          Set.of("internal.dqds", "internal.complex", "internal.rounding", "internal.factor"),
          Set.of("internal.fixed", "internal.mr3"),
          Set.of("internal.dense", "internal.interleaved"),
          Set.of("internal.hermitian", "internal.orthogonal"),
          Set.of("internal.graded"),
          Set.of("internal.functions"),
          Set.of("matrix", "complex", "rounding", "factor"),
          Set.of("engine.lanes"),
          Set.of("engine.generated"),
          Set.of("engine.rounding"),
          Set.of("engine"),
          Set.of("cli.refusal"),
          Set.of("cli.text", "cli.npy"),
          Set.of("cli.input"),
          Set.of("cli.solve"),
          Set.of("cli.output"),
          Set.of("cli.plot"),
          Set.of("cli", "spark"));

  private static final Pattern USE =
      Pattern.compile("\\bdev\\.lanewise((?:\\.[a-z][a-z0-9]*)*)\\.[A-Z]");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package dev\\.lanewise\\.?(.*);");

  private record Source(Path path, String pack, String text) {
    String code() {
      return text.replaceAll("(?s)/\\*.*?\\*/", "");
    }

    String simpleName() {
      return path.getFileName().toString().replace(".java", "");
    }
  }

  private static List<Source> sources() throws IOException {
    return sources("api", "engine");
  }

  private static List<Source> sources(String... modules) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String module : modules) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java/dev"))) {
        for (Path file :
            files.filter(f -> f.getFileName().toString().matches("[A-Z].*java")).toList()) {
          String text = Files.readString(file);
          sources.add(
              new Source(
                  file, PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1), text));
        }
      }
    }
    assertTrue(sources.size() > 100);
    return sources;
  }

  private static int layer(String pack) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(pack))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no layer holds " + pack));
  }

  @Test
  void dependenciesPointDownwardAndAdaptersUseOnlyTheApi() throws IOException {
    Set<String> upward = new HashSet<>();
    for (Source source : sources("api", "engine", "cli", "spark")) {
      for (Matcher use = USE.matcher(source.code()); use.find(); ) {
        String used = use.group(1).replaceFirst("^\\.", "");
        boolean hidden =
            source.pack().matches("(cli|spark).*") && used.matches("(internal|engine).*");
        if (hidden || (!used.equals(source.pack()) && layer(used) >= layer(source.pack()))) {
          upward.add(source.pack() + " -> " + used);
        }
      }
    }
    assertEquals(Set.of(), upward);
  }

  @Test
  void noOperationDependsOnThePlatformAndNothingPrints() throws IOException {
    Pattern banned =
        Pattern.compile(
            "(?<!Strict)Math\\.(exp|expm1|log|log1p|log10|pow|a?sin|a?cos|a?tan|atan2|sinh|cosh|tanh|hypot|cbrt|fma|random)\\("
                + "|VectorOperators\\.(EXP|LOG|POW|A?SIN|A?COS|A?TAN|HYPOT|CBRT)|System\\.(out|err)");
    assertEquals(
        List.of(),
        sources().stream()
            .filter(s -> !s.simpleName().equals("Fused") && banned.matcher(s.code()).find())
            .map(Source::path)
            .toList());
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        sources("api", "engine", "generator", "cli", "spark", "jmh", "test-matrices").stream()
            .map(Source::simpleName)
            .filter(name -> !seen.add(name))
            .toList());
  }

  @Test
  void everyStaticFieldIsFinal() throws Exception {
    for (Source source : sources()) {
      String name =
          ("dev.lanewise." + source.pack() + "." + source.simpleName()).replace("..", ".");
      for (Class<?> type :
          Class.forName(name, false, getClass().getClassLoader()).getNestMembers()) {
        for (Field field : type.getDeclaredFields()) {
          assertTrue(
              !Modifier.isStatic(field.getModifiers()) || Modifier.isFinal(field.getModifiers()),
              field::toString);
        }
      }
    }
  }

  @Test
  void everyExportedTypeSaysWhetherThreadsMayShareIt() throws IOException {
    Pattern statement = Pattern.compile("(?is)threads[\\s*]+may.*\\npublic ");
    assertEquals(
        List.of(),
        sources().stream()
            .filter(
                s ->
                    !s.pack().matches("(internal|engine).*")
                        && s.code().contains("\npublic ")
                        && !statement.matcher(s.text()).find())
            .map(Source::simpleName)
            .toList());
  }
}
