package dev.lanewise.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Prints the statements of one method. A value that is used once goes into its user's line. */
final class MethodWriter {
  /** The most operations in one line. */
  private static final int LONGEST_LINE = 4;

  private final Dialect dialect;
  private final Function<Node, String> constants;

  /** A call takes at least four bytes, and an element of an array's initializer about five. */
  private static final int SHORT_METHOD_CALLS = 90;

  private static final int PADDING_ELEMENTS = 62;

  private final List<String> lines = new ArrayList<>();
  private final Set<String> taken;
  private final Map<Node, String> names = new HashMap<>();

  /** The values that are printed where they are used, with the operations in their text. */
  private final Map<Node, Integer> inlined = new HashMap<>();

  private String indent = "    ";
  private Set<Node> own = Set.of();
  private int chains = 1;

  MethodWriter(Dialect dialect, Set<String> reserved, Function<Node, String> constants) {
    this.dialect = dialect;
    this.constants = constants;
    taken = new HashSet<>(reserved);
  }

  /**
   * Returns the method's body. C2 inlines hot methods of up to 325 bytes, and vectors may box for
   * good inside a large caller. So a short method in lanes gets an assertion that makes it longer.
   */
  List<String> lines() {
    String text = String.join("", lines);
    long calls = text.chars().filter(c -> c == '(').count();
    if (!dialect.lanes() || !text.contains("fromArray") || calls > SHORT_METHOD_CALLS) {
      return lines;
    }
    List<String> padded = new ArrayList<>(lines);
    String zeros = "0,".repeat(PADDING_ELEMENTS);
    padded.add(
        0, "    assert WIDTH > 0 : new int[] {" + zeros + "}; // Too long for C2 to inline.");
    return padded;
  }

  void line(String text) {
    lines.add(indent + text);
  }

  void block(String header, Runnable inside) {
    line(header + " {");
    indent += "  ";
    inside.run();
    indent = indent.substring(2);
    line("}");
  }

  /** Prints statements, after which the values {@code later} are still needed. */
  void write(List<Statement> statements, List<Node> later) {
    Map<Node, Integer> uses = new HashMap<>();
    for (Statement statement : Statement.flatten(statements)) {
      statement.reads().forEach(read -> uses.merge(read, 1, Integer::sum));
    }
    later.forEach(node -> uses.merge(node, 2, Integer::sum));
    chooseInlined(statements, List.of(), uses);
    statements.forEach(this::print);
  }

  /**
   * Prints a loop over lanes with its rounds interleaved step by step. Chains that would run past
   * the end repeat the last vector, and store the same values again.
   */
  void write(LaneLoop loop, int count) {
    List<Node> needed = new ArrayList<>(List.of(loop.from(), loop.to()));
    Statement.flatten(loop.body()).forEach(statement -> needed.addAll(statement.reads()));
    write(loop.before(), needed);
    String from = text(loop.from(), 0);
    String to = text(loop.to(), 0);
    chains = count;
    own = count == 1 ? Set.of() : loop.ownValues();
    String lane = text(declare(loop.lane()), 0);
    String last = count == 1 ? "" : unique("lastLane");
    if (count > 1) {
      line("int %s = %s + ((%s - (%2$s) - 1) & -WIDTH);".formatted(last, from, to));
    }
    String step = count == 1 ? "WIDTH" : count + " * WIDTH";
    block(
        "for (int %s = %s; %1$s < %s; %1$s += %s)".formatted(lane, from, to, step),
        () -> {
          for (int chain = 1; chain < count; chain++) {
            String name = text(loop.lane(), chain);
            line("int %s = Math.min(%s + %d * WIDTH, %s);".formatted(name, lane, chain, last));
          }
          write(Pruning.prune(loop.body()), List.of());
        });
  }

  /** No value moves past a store, a call or a loop, except plain arithmetic on indices. */
  private void chooseInlined(List<Statement> block, List<Node> after, Map<Node, Integer> uses) {
    Set<Node> movable = new HashSet<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.Loop loop) {
        chooseInlined(loop.head(), loop.reads(), uses);
        chooseInlined(loop.body(), List.of(), uses);
      } else {
        inline(statement.reads(), movable, statement);
        statement.blocks().forEach(inner -> chooseInlined(inner, List.of(), uses));
      }
      if (!(statement instanceof Statement.Define define) || define.node().op == Op.KERNEL) {
        movable.clear();
      } else if (isIndexArithmetic(define.node())) {
        inlined.put(define.node(), 0);
        movable.removeAll(define.reads());
      } else if (uses.getOrDefault(define.node(), 0) == 1) {
        movable.add(define.node());
      }
    }
    after.stream().filter(movable::contains).forEach(node -> inlined.put(node, 0));
  }

  private void inline(List<Node> reads, Set<Node> movable, Statement user) {
    // Chains may repeat a vector, so all of them must load before any of them stores.
    if (user instanceof Statement.Define define
        ? isIndexArithmetic(define.node())
        : user instanceof Statement.Store && chains > 1) {
      return;
    }
    int size = 1;
    for (Node read : reads) {
      int more = 1 + read.operands.stream().mapToInt(o -> inlined.getOrDefault(o, 0)).sum();
      boolean unnamed = read.name.isEmpty() || !user.sets().isEmpty();
      if (movable.remove(read)
          && unnamed
          && (size + more <= LONGEST_LINE || !user.sets().isEmpty())) {
        inlined.put(read, more);
        size += more;
      }
    }
  }

  /** In scalar code a broadcast is no operation, so it counts as well. */
  private boolean isIndexArithmetic(Node node) {
    boolean plain = node.op == Op.ADD || node.op == Op.SUBTRACT || node.op == Op.MULTIPLY;
    return (plain && node.type == Type.INT && node.name.isEmpty())
        || (node.op == Op.BROADCAST && !dialect.lanes());
  }

  private void print(Statement statement) {
    if (statement instanceof Statement.Define define) {
      define(define.node());
    } else if (statement instanceof Statement.Declare declare) {
      Node variable = declare(declare.variable());
      String type = dialect.type(variable) + " ";
      each(
          variable,
          c -> line(type + assignment(variable, value(variable, declare.initial(), c), c)));
    } else if (statement instanceof Statement.Assign assign) {
      assign(assign.values());
    } else if (statement instanceof Statement.Store store) {
      boolean vector = dialect.lanes() && store.value().perLane;
      String form = vector ? "%3$s.intoArray(%1$s, %2$s);" : "%s[%s] = %s;";
      each(
          store.index(),
          c ->
              line(
                  form.formatted(
                      text(store.array(), c), text(store.index(), c), text(store.value(), c))));
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Branch branch) {
      block("if (" + text(branch.condition(), 0) + ")", () -> branch.then().forEach(this::print));
      if (!branch.otherwise().isEmpty()) {
        lines.remove(lines.size() - 1);
        block("} else", () -> branch.otherwise().forEach(this::print));
      }
    } else if (statement instanceof Statement.Jump jump) {
      line(
          jump.keyword()
              + (jump.value().isEmpty() ? "" : " " + text(jump.value().get(0), 0))
              + ";");
    }
  }

  private void define(Node node) {
    if (node.op == Op.KERNEL && node.type == Type.OBJECT) {
      line(expression(node, 0) + ";");
    } else if (!inlined.containsKey(node)) {
      declare(node);
      each(node, c -> line(dialect.type(node) + " " + assignment(node, expression(node, c), c)));
    }
  }

  private void loop(Statement.Loop loop) {
    boolean simple =
        loop.head().stream()
            .allMatch(s -> s instanceof Statement.Define d && inlined.containsKey(d.node()));
    block(
        "while (" + (simple ? text(loop.condition(), 0) : "true") + ")",
        () -> {
          if (!simple) {
            loop.head().forEach(this::print);
            block("if (!(" + text(loop.condition(), 0) + "))", () -> line("break;"));
          }
          loop.body().forEach(this::print);
        });
  }

  /** A value that reads a variable which is assigned before it is computed first. */
  private void assign(Map<Node, Node> values) {
    Set<Node> earlier = new HashSet<>();
    List<Runnable> assignments = new ArrayList<>();
    values.forEach(
        (variable, value) -> {
          boolean saved = mentions(value, earlier);
          String next = saved ? unique(names.get(variable) + "Next") : "";
          each(
              variable,
              c -> {
                String text = value(variable, value, c);
                String copy = next + suffix(variable, c);
                if (saved) {
                  line(dialect.type(variable) + " " + copy + " = " + text + ";");
                }
                assignments.add(() -> line(assignment(variable, saved ? copy : text, c)));
              });
          earlier.add(variable);
        });
    assignments.forEach(Runnable::run);
  }

  private boolean mentions(Node node, Set<Node> variables) {
    return variables.contains(node)
        || (inlined.containsKey(node)
            && node.operands.stream().anyMatch(o -> mentions(o, variables)));
  }

  private String value(Node variable, Node value, int chain) {
    return dialect.asTypeOf(variable, value, text(value, chain));
  }

  private String assignment(Node target, String value, int chain) {
    return text(target, chain) + " = " + value + ";";
  }

  private void each(Node node, IntConsumer action) {
    for (int chain = 0; chain < (own.contains(node) ? chains : 1); chain++) {
      action.accept(chain);
    }
  }

  private Node declare(Node node) {
    names.put(node, unique(node.name.isEmpty() ? "t" : node.name));
    return node;
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int i = 2; !taken.add(name); i++) {
      name = wanted + (wanted.matches(".*\\d") ? "_" : "") + i;
    }
    return name;
  }

  private String suffix(Node node, int chain) {
    return own.contains(node) ? "_" + (char) ('a' + chain) : "";
  }

  /** Returns the text that stands for a value in one chain. */
  String text(Node node, int chain) {
    if (node.isConstant()) {
      return constants.apply(node);
    } else if (node.op == Op.NAME) {
      return (String) node.detail;
    }
    return inlined.containsKey(node)
        ? expression(node, chain)
        : names.get(node) + suffix(node, chain);
  }

  private String expression(Node node, int chain) {
    if (node.op == Op.ANY && own.contains(node.operand(0))) {
      StringJoiner any = new StringJoiner(" | ");
      each(node.operand(0), c -> any.add(dialect.expression(node, i -> text(node.operand(0), c))));
      return any.toString();
    }
    return dialect.expression(node, i -> text(node.operand(i), chain));
  }
}
