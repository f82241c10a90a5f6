package dev.lanewise.testmatrices.internal;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds the exported signatures of the module in the working folder to its {@code exports.txt}. */
public final class Exports {
  private static final Path LISTING = Path.of("exports.txt");
  private static final Path CURRENT = Path.of("target", "exports.txt");
  private static final Path SOURCES = Path.of("src", "main", "java");

  private Exports() {}

  /** Returns what differs from the listing and what to do about it, or an empty text. */
  public static String changes() throws IOException, ClassNotFoundException {
    List<String> current = new ArrayList<>();
    for (String name : typesInExportedPackages()) {
      list(Class.forName(name, false, Exports.class.getClassLoader()), current);
    }
    current.sort(null);
    Files.createDirectories(CURRENT.getParent());
    Files.write(CURRENT, current);
    return changes(Files.readAllLines(LISTING), current);
  }

  static String changes(List<String> listed, List<String> current) {
    String advice =
        "Users rely on whatever has been released: keep it. To export more for good, copy "
            + CURRENT.toAbsolutePath()
            + " over "
            + LISTING.toAbsolutePath();
    StringJoiner text = new StringJoiner("\n", "", "\n" + advice).setEmptyValue("");
    listed.stream().filter(s -> !current.contains(s)).forEach(s -> text.add("removed: " + s));
    current.stream().filter(s -> !listed.contains(s)).forEach(s -> text.add("added: " + s));
    return text.toString();
  }

  /** A jar without a module descriptor exports all its packages. */
  private static List<String> typesInExportedPackages() throws IOException {
    Path descriptor = SOURCES.resolve("module-info.java");
    String module = Files.exists(descriptor) ? Files.readString(descriptor) : "";
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .filter(file -> file.getFileName().toString().matches("[A-Z].*\\.java"))
          .map(file -> SOURCES.relativize(file).toString())
          .map(path -> path.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
          .filter(name -> module.isEmpty() || module.contains("exports " + packageOf(name) + ";"))
          .toList();
    }
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }

  /** Adds a line for a type, if it is public, and one for each public member that is ours. */
  static void list(Class<?> type, List<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String prefix = type.getName() + ": ";
    lines.add(prefix + declaration(type));
    Stream.<Member[]>of(type.getConstructors(), type.getFields(), type.getMethods())
        .flatMap(Arrays::stream)
        .filter(member -> member.getDeclaringClass().getName().startsWith("dev.lanewise."))
        .forEach(member -> lines.add(prefix + signature(member)));
    for (Class<?> nested : type.getDeclaredClasses()) {
      list(nested, lines);
    }
  }

  private static String declaration(Class<?> type) {
    StringJoiner text = new StringJoiner(" ");
    text.add(Modifier.toString(type.getModifiers()) + (type.isSealed() ? " sealed" : ""));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .forEach(parent -> text.add("< " + parent));
    return withoutPackages(text.toString());
  }

  private static String signature(Member member) {
    String text =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    String owner = Pattern.quote(member.getDeclaringClass().getName());
    return withoutPackages(text.replaceAll(owner + "\\.(?!\\.)", ""));
  }

  private static String withoutPackages(String text) {
    return text.replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])", "").replaceFirst("^public ", "");
  }
}
