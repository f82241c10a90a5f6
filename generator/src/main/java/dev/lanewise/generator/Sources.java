package dev.lanewise.generator;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The source files, parsed and with their names resolved by the JDK's compiler. */
final class Sources {
  final Elements elements;

  /** The top-level classes. */
  final List<TypeElement> classes = new ArrayList<>();

  private final Trees trees;
  private final Map<Element, Optional<TreePath>> declarations = new HashMap<>();

  /** Errors are left to the real compilation, since the sources may name generated classes. */
  Sources(List<Path> folders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> all = Files.walk(folder)) {
        all.filter(f -> f.getFileName().toString().matches("\\w+\\.java")).forEach(files::add);
      }
    }
    files.sort(null);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    List<String> options = List.of("-proc:none", "--should-stop=ifError=FLOW", "-classpath", "");
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null, manager, e -> {}, options, null, manager.getJavaFileObjectsFromPaths(files));
    trees = Trees.instance(task);
    elements = task.getElements();
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    for (CompilationUnitTree unit : units) {
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree
            && symbol(unit, declaration) instanceof TypeElement t) {
          classes.add(t);
        }
      }
    }
  }

  /** Returns what a name or declaration stands for. */
  Element symbol(CompilationUnitTree unit, Tree tree) {
    Element element = trees.getElement(new TreePath(new TreePath(unit), tree));
    if (element == null) {
      throw new KernelException("cannot resolve " + tree);
    }
    return element;
  }

  TypeMirror type(CompilationUnitTree unit, Tree tree) {
    return trees.getTypeMirror(new TreePath(new TreePath(unit), tree));
  }

  /** Returns the source of a class, method or field, if it is among the files. */
  Optional<TreePath> declaration(Element element) {
    return declarations.computeIfAbsent(element, e -> Optional.ofNullable(trees.getPath(e)));
  }

  /** Returns the file and line. */
  String place(CompilationUnitTree unit, Tree tree) {
    long position = trees.getSourcePositions().getStartPosition(unit, tree);
    return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(position);
  }

  /** Returns the class that declares a member. */
  static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Returns an annotation's arguments by name, if an element has it. */
  static Optional<Map<String, Object>> annotation(Element element, String simpleName) {
    for (var mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement().getSimpleName().contentEquals(simpleName)) {
        Map<String, Object> arguments = new HashMap<>();
        mirror
            .getElementValues()
            .forEach((key, value) -> arguments.put(key.getSimpleName() + "", value.getValue()));
        return Optional.of(arguments);
      }
    }
    return Optional.empty();
  }
}
