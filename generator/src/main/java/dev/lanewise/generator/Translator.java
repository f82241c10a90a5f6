package dev.lanewise.generator;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One running method of a kernel: the kernel itself, or a helper that is being inlined. */
final class Translator {
  final Sources sources;
  final Code code;
  final Variables memory;
  final Element member;
  final @Nullable Aggregate self;
  final Map<Element, Variables.Cell> locals = new HashMap<>();

  /** The number of calls that lead here from the kernel. */
  final int depth;

  /** Whether this is the inside of {@code shared(...)}, where nothing is inlined. */
  boolean sharing;

  private final CompilationUnitTree unit;

  private Translator(
      Sources sources,
      Code code,
      Variables memory,
      Element member,
      @Nullable Aggregate self,
      int depth) {
    this.sources = sources;
    this.code = code;
    this.memory = memory;
    this.member = member;
    this.self = self;
    this.depth = depth;
    unit = sources.declaration(member).orElseThrow().getCompilationUnit();
  }

  /** Returns the statements that a kernel comes to, without those that have no effect. */
  static List<Statement> translate(
      Sources sources, TypeElement type, ExecutableElement kernel, boolean floats) {
    Code code = new Code(floats);
    Translator start = new Translator(sources, code, new Variables(), type, null, -1);
    List<Value> arguments = new ArrayList<>();
    for (VariableElement parameter : kernel.getParameters()) {
      arguments.add(Node.named(parameter.toString(), Type.of(parameter.asType())));
    }
    Aggregate self = new Calls(start).constructPlain(type);
    start.memory.forgetTemporaries();
    return Pruning.prune(code.capture(() -> new Calls(start).inline(kernel, self, arguments)));
  }

  /** Returns the translator for the source of a method or field. */
  Translator enter(Element member, @Nullable Aggregate receiver) {
    if (depth > 100) {
      throw new KernelException("the recursion does not end");
    }
    return new Translator(sources, code, memory, member, receiver, depth + 1);
  }

  Aggregate self() {
    return Objects.requireNonNull(self);
  }

  Element symbol(Tree tree) {
    return sources.symbol(unit, tree);
  }

  TypeMirror type(Tree tree) {
    return sources.type(unit, tree);
  }

  String place(Tree tree) {
    return sources.place(unit, tree);
  }

  /** Runs a step, and gives its failure the place of a tree. */
  <T> T at(Tree tree, Supplier<T> step) {
    try {
      return step.get();
    } catch (KernelException e) {
      throw e.at(place(tree));
    }
  }

  Value value(Tree expression) {
    return at(expression, () -> new Expressions(this).evaluate(expression));
  }

  /** Evaluates an expression, and converts it as an assignment to a type would. */
  Value value(Tree expression, TypeMirror type) {
    Value value = value(expression);
    return value instanceof Node node ? code.cast(node, Type.of(type)) : value;
  }

  Node node(Tree expression) {
    return at(expression, () -> node(value(expression)));
  }

  static Node node(Value value) {
    if (value instanceof Node node) {
      return node;
    }
    throw new KernelException("a local array or object cannot be used whole here");
  }
}
