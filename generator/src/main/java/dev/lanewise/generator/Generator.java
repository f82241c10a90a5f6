package dev.lanewise.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Writes the scalar forms of all kernels for the api module, or their lanes for the engine. */
public final class Generator {
  private static final String LANE_PACKAGE = "dev.lanewise.engine.generated";

  private final Sources sources;

  /** The text of each class, by its qualified name. */
  private final Map<String, String> files = new TreeMap<>();

  /** The lines that pair each scalar class with its lanes. */
  private final List<String> cases = new ArrayList<>();

  Generator(List<Path> folders) throws IOException {
    sources = new Sources(folders);
  }

  /** Takes "scalar" or "lanes", the folder of the sources, and the folder to fill. */
  public static void main(String[] args) throws IOException {
    Generator generator = new Generator(List.of(Path.of(args[1])));
    save(generator.generate(args[0].equals("lanes")), Path.of(args[2]));
  }

  Map<String, String> generate(boolean lanes) {
    for (TypeElement type : sources.classes) {
      if (type.getModifiers().contains(Modifier.ABSTRACT)) {
        // Its kernels are generated for each subclass, with that one's overrides.
        continue;
      }
      List<ExecutableElement> kernels =
          ElementFilter.methodsIn(sources.elements.getAllMembers(type)).stream()
              .filter(method -> Sources.annotation(method, "Kernel").isPresent())
              .toList();
      boolean unrolled = Sources.annotation(type, "Unrolled").isPresent();
      if (!kernels.isEmpty() && (lanes || unrolled)) {
        write(type, kernels, new Dialect(lanes, false));
      }
      if (Sources.annotation(type, "Floats").isPresent()) {
        write(type, kernels, new Dialect(lanes, true));
      }
    }
    if (lanes) {
      files.put(LANE_PACKAGE + ".LaneKernels", catalog());
    }
    return files;
  }

  private void write(TypeElement type, List<ExecutableElement> kernels, Dialect dialect) {
    String own = sources.elements.getPackageOf(type).toString();
    String scalar = dialect.pick("", "Float") + type.getSimpleName();
    String name = (dialect.lanes() ? "Lane" : dialect.pick("Unrolled", "")) + scalar;
    String header = "public class " + name;
    if (dialect.lanes()) {
      header = "final class " + name + " extends " + own + "." + scalar;
      cases.add("      case \"%s.%s\":\n        return new %s();".formatted(own, scalar, name));
    } else if (!dialect.floats()) {
      header += " extends " + scalar;
    }
    String pack = dialect.lanes() ? LANE_PACKAGE : own;
    String text = new ClassWriter(sources, type, dialect).write(pack, header, kernels);
    if (files.put(pack + "." + name, text) != null) {
      throw new KernelException("two classes of kernels are named " + type.getSimpleName());
    }
  }

  private String catalog() {
    return """
        // Generated from the list of kernels.
        package %s;

        /** Finds the lanes of a class of kernels, and loads no others. */
        public final class LaneKernels {
          private LaneKernels() {}

          /** Returns a new instance of the subclass in lanes. */
          public static Object create(Class<?> type) {
            switch (type.getName()) {
        %s
              default:
                throw new IllegalArgumentException(type.getName() + " has no lanes");
            }
          }
        }
        """
        .formatted(LANE_PACKAGE, String.join("\n", cases));
  }

  /** Leaves unchanged files alone, so that they are not compiled again, and deletes stale ones. */
  static void save(Map<String, String> classes, Path folder) throws IOException {
    List<Path> current = new ArrayList<>();
    Files.createDirectories(folder);
    for (Map.Entry<String, String> entry : classes.entrySet()) {
      Path file = folder.resolve(entry.getKey().replace('.', '/') + ".java");
      current.add(file);
      if (!Files.exists(file) || !Files.readString(file).equals(entry.getValue())) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, entry.getValue());
      }
    }
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(path -> path.toString().endsWith(".java")).toList()) {
        if (!current.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }
}
