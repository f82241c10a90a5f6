package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs every Java block of the manual, with assertions on, and follows its links. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");
  private static final Pattern FENCED = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** The pages whose blocks are quoted from code that is compiled and run elsewhere. */
  private static final Map<String, String> QUOTING =
      Map.of("spark.md", "../spark/src/test", "CONTRIBUTING.md", "../api/src/main,src/test");

  /** What a block that is only statements may take for granted. */
  private static final String IMPORTS =
      """
      import dev.lanewise.*; import dev.lanewise.complex.*; import dev.lanewise.factor.*;
      import dev.lanewise.matrix.*; import dev.lanewise.rounding.*; import dev.lanewise.testmatrices.*;
      import java.nio.*; import java.util.*; import java.util.concurrent.*;
      """;

  @TempDir static Path scratch;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> javaBlocksRun() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        String code = block.group(1);
        String folders = QUOTING.get(page.getFileName().toString());
        Executable check = folders == null ? () -> run(code) : () -> find(code, folders);
        tests.add(DynamicTest.dynamicTest(page + " at " + block.start(), check));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void find(String code, String folders) throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String folder : folders.split(",")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          sources.append(Files.readString(file).replaceAll("\\s", ""));
        }
      }
    }
    assertTrue(sources.indexOf(code.replaceAll("\\s", "")) >= 0, folders + " lacks this block");
  }

  private static void run(String code) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "block");
    Path file =
        Files.writeString(
            folder.resolve("Example.java"),
            code.contains("class Example")
                ? code
                : IMPORTS
                    + "public class Example { public static void main(String[] args) throws Exception {\n"
                    + code
                    + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertEquals(0, status, messages::toString);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, DocsTest.class.getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    }
  }

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(prose(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2).isEmpty() || anchors(target).contains(link.group(2))),
            page + " has the dead link " + link.group());
      }
    }
  }

  @Test
  void linksFromTheReadmeLeadToEveryPage() throws IOException {
    List<Path> reached = new ArrayList<>(List.of(Path.of("../README.md")));
    for (int i = 0; i < reached.size(); i++) {
      for (Matcher link = LINK.matcher(prose(reached.get(i))); link.find(); ) {
        Path target = reached.get(i).resolveSibling(link.group(1)).normalize();
        if (pages().contains(target) && !reached.contains(target)) {
          reached.add(target);
        }
      }
    }
    assertEquals(List.of(), pages().stream().filter(page -> !reached.contains(page)).toList());
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }

  /** Names a page's headings as GitHub does. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }
}
