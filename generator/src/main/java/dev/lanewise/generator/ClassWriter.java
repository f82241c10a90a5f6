package dev.lanewise.generator;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Prints one form of a class of kernels. */
final class ClassWriter {
  /** Scalar code has no vectors to box, so its passes may be this many times as long. */
  private static final int SCALAR_PASS_FACTOR = 2;

  private static final Set<String> RESERVED =
      Set.of("scratch", "scratchOffset", "blockStart", "blockEnd", "alignment", "dev", "java");

  private static final List<String> FROM_LANES =
      List.of("DOUBLES", "LONGS", "FLOATS", "INTS", "MANY_REGISTERS");
  private static final List<String> OPERATORS =
      List.of("ADD", "ASHR", "EQ", "GE", "GT", "LE", "LSHL", "LSHR", "LT", "NE", "XOR");

  private final Sources sources;
  private final TypeElement type;
  private final Dialect dialect;
  private final Map<String, String> constants = new LinkedHashMap<>();
  private final List<String> methods = new ArrayList<>();
  private int scratchLength;

  ClassWriter(Sources sources, TypeElement type, Dialect dialect) {
    this.sources = sources;
    this.type = type;
    this.dialect = dialect;
  }

  /** Returns the source of a class with the given package, and header such as "class A". */
  String write(String pack, String header, List<ExecutableElement> kernels) {
    for (ExecutableElement kernel : kernels) {
      try {
        kernel(kernel);
      } catch (KernelException e) {
        TreePath path = sources.declaration(kernel).orElseThrow();
        throw e.at(sources.place(path.getCompilationUnit(), path.getLeaf()));
      }
    }
    List<String> body = new ArrayList<>();
    if (dialect.lanes()) {
      body.add(
          "  private static final int WIDTH = " + dialect.pick("DOUBLES", "FLOATS") + ".length();");
    }
    constants.values().forEach(body::add);
    if (scratchLength > 0) {
      String number = dialect.scalarType(Type.DOUBLE);
      body.add("  private final %s[] scratch = new %1$s[%d];".formatted(number, scratchLength));
      if (dialect.lanes()) {
        body.add("  private final Alignment alignment = new Alignment();");
      }
    }
    body.addAll(methods);
    String text = String.join("\n", body);
    return "// Generated from %s. Change that class, not this one.\npackage %s;\n\n%s\n%s {\n%s\n}\n"
        .formatted(type, pack, imports(text), header, text);
  }

  private String imports(String text) {
    List<String> known = new ArrayList<>(List.of("dev.lanewise.internal.arithmetic.Fused"));
    if (dialect.lanes()) {
      for (String name : FROM_LANES) {
        known.add("static dev.lanewise.engine.lanes.Lanes." + name);
      }
      for (String name : OPERATORS) {
        known.add("static jdk.incubator.vector.VectorOperators." + name);
      }
      for (String name : List.of("Vector.broadcast", "Vector.fromArray")) {
        known.add("static jdk.incubator.vector." + dialect.pick("Double", "Float") + name);
      }
      known.add("dev.lanewise.engine.lanes.Alignment");
      for (String name :
          "DoubleVector FloatVector IntVector LongVector VectorMask".split(" ", -1)) {
        known.add("jdk.incubator.vector." + name);
      }
    } else {
      known.add("static dev.lanewise.internal.kernel.Lane.WIDTH");
    }
    Set<String> words = new HashSet<>(List.of(text.split("\\W+", -1)));
    return known.stream()
        .filter(name -> words.contains(name.substring(name.lastIndexOf('.') + 1)))
        .sorted((a, b) -> Boolean.compare(b.startsWith("static"), a.startsWith("static")))
        .map(name -> "import " + name + ";\n")
        .collect(Collectors.joining());
  }

  private void kernel(ExecutableElement kernel) {
    if (!kernel.getModifiers().equals(Set.of(Modifier.PUBLIC))) {
      throw new KernelException("a kernel must be public, and neither static nor final");
    }
    List<Statement> code = Translator.translate(sources, type, kernel, dialect.floats());
    String name = kernel.getSimpleName().toString();
    String result = dialect.declared(kernel.getReturnType().toString());
    String head =
        (dialect.floats() && !dialect.lanes() ? "" : "@Override\n  ") + "public " + result;
    Tuning few = tuning(kernel, false);
    Tuning many = dialect.lanes() ? tuning(kernel, true) : few;
    if (few.equals(many)) {
      variant(kernel, head, name, code, few);
      return;
    }
    String call = "(" + arguments(kernel) + ");";
    method(
        kernel,
        head + " " + name,
        "",
        out -> {
          out.block("if (MANY_REGISTERS)", () -> out.line(name + "For32Registers" + call));
          out.block("else", () -> out.line(name + "For16Registers" + call));
        });
    variant(kernel, "private void", name + "For32Registers", code, many);
    variant(kernel, "private void", name + "For16Registers", code, few);
  }

  /** The number of chains, and the length of a pass or 0. */
  private record Tuning(int chains, int pass) {}

  private Tuning tuning(ExecutableElement kernel, boolean manyRegisters) {
    int chains = setting(kernel, "chains", manyRegisters, 1);
    int pass = setting(kernel, "pass", manyRegisters, 0);
    if (chains < 1 || chains > 8 || pass < 0) {
      throw new KernelException("there can be 1 to 8 chains, and a pass has a positive length");
    }
    return new Tuning(chains, dialect.lanes() ? pass : SCALAR_PASS_FACTOR * pass);
  }

  private static int block(ExecutableElement kernel) {
    Object given = Sources.annotation(kernel, "Kernel").orElseThrow().get("block");
    int block = given instanceof Integer chosen ? chosen : Passes.BLOCK;
    if (block < Passes.BLOCK || block % Passes.BLOCK != 0) {
      throw new KernelException("a block must be a multiple of " + Passes.BLOCK);
    }
    return block;
  }

  private static int setting(ExecutableElement kernel, String name, boolean last, int usual) {
    Object given = Sources.annotation(kernel, "Kernel").orElseThrow().get(name);
    return given instanceof List<?> list && !list.isEmpty()
        ? (Integer) ((AnnotationValue) list.get(last ? list.size() - 1 : 0)).getValue()
        : usual;
  }

  private void variant(
      ExecutableElement kernel, String head, String name, List<Statement> code, Tuning tuning) {
    if (tuning.equals(new Tuning(1, 0))) {
      method(kernel, head + " " + name, "", out -> out.write(code, List.of()));
      return;
    }
    LaneLoop loop = LaneLoop.of(code);
    Passes cutter = tuning.pass() == 0 ? null : new Passes(loop, dialect.floats(), block(kernel));
    List<LaneLoop> passes = cutter == null ? List.of() : cutter.cut(tuning.pass());
    if (cutter == null || passes.size() < 2) {
      method(kernel, head + " " + name, "", out -> out.write(loop, tuning.chains()));
      return;
    }
    scratchLength = Math.max(scratchLength, cutter.scratchLength());
    method(
        kernel, head + " " + name, "", out -> callPasses(out, kernel, name, loop, passes.size()));
    for (int i = 0; i < passes.size(); i++) {
      LaneLoop pass = passes.get(i);
      String more = ", int blockStart, int blockEnd, int scratchOffset";
      method(
          kernel,
          "private void " + name + "Pass" + (i + 1),
          more,
          out -> out.write(pass, tuning.chains()));
    }
  }

  private void callPasses(
      MethodWriter out, ExecutableElement kernel, String name, LaneLoop loop, int count) {
    List<Node> bounds = List.of(loop.from(), loop.to());
    List<Statement> before = new ArrayList<>(loop.before());
    before.add(new Statement.Jump("", bounds));
    before = Pruning.prune(before);
    out.write(before.subList(0, before.size() - 1), bounds);
    String from = out.text(loop.from(), 0);
    String to = out.text(loop.to(), 0);
    int block = block(kernel);
    String start = dialect.lanes() ? "alignment.start(scratch, %d)".formatted(block) : "0";
    out.block(
        "for (int blockStart = %s; blockStart < %s; blockStart += %d)".formatted(from, to, block),
        () -> {
          out.line("int blockEnd = Math.min(blockStart + %d, %s);".formatted(block, to));
          out.line("int scratchOffset = " + start + " - blockStart;");
          for (int i = 1; i <= count; i++) {
            out.line(
                "%sPass%d(%s, blockStart, blockEnd, scratchOffset);"
                    .formatted(name, i, arguments(kernel)));
          }
        });
  }

  private static String arguments(ExecutableElement kernel) {
    return kernel.getParameters().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private void method(
      ExecutableElement kernel, String head, String moreParameters, Consumer<MethodWriter> body) {
    Set<String> reserved = new HashSet<>(RESERVED);
    List<String> parameters = new ArrayList<>();
    for (var parameter : kernel.getParameters()) {
      if (!reserved.add(parameter.toString())) {
        throw new KernelException("the generated code needs the name " + parameter);
      }
      parameters.add(dialect.declared(parameter.asType().toString()) + " " + parameter);
    }
    MethodWriter out = new MethodWriter(dialect, reserved, this::constant);
    body.accept(out);
    methods.add("\n  " + head + "(" + String.join(", ", parameters) + moreParameters + ") {");
    methods.addAll(out.lines());
    methods.add("  }");
  }

  /** A constant keeps its name, unless another has taken it. */
  private String constant(Node node) {
    String literal = dialect.literal(node.detail);
    if (node.name.isEmpty()
        || node.name.equals("WIDTH")
        || FROM_LANES.contains(node.name)
        || OPERATORS.contains(node.name)) {
      return literal;
    }
    String declaration =
        "  private static final %s %s = %s;"
            .formatted(dialect.scalarType(node.type), node.name, literal);
    return constants.computeIfAbsent(node.name, name -> declaration).equals(declaration)
        ? node.name
        : literal;
  }
}
