package dev.lanewise.generator;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Runs the statements of one method. What constants decide leaves no trace in the code. */
final class Statements {
  /** How a statement ends. */
  enum Outcome {
    NEXT,
    BREAK,
    RETURN,
    /** The generated code jumps away at this point. */
    JUMPED
  }

  final Translator method;

  /** The branches and loops around this point that stay in the generated code. */
  int nesting;

  /** The innermost loop. */
  @Nullable Loops loop;

  private final TypeMirror returnType;
  private Value result = Calls.NOTHING;

  Statements(Translator method, TypeMirror returnType) {
    this.method = method;
    this.returnType = returnType;
  }

  /** Returns what the method has returned. */
  Value result() {
    return result;
  }

  Outcome execute(@Nullable Tree tree) {
    return tree == null ? Outcome.NEXT : method.at(tree, () -> dispatch(tree));
  }

  Outcome execute(List<? extends Tree> trees) {
    for (Tree tree : trees) {
      Outcome outcome = execute(tree);
      if (outcome != Outcome.NEXT) {
        return outcome;
      }
    }
    return Outcome.NEXT;
  }

  private Outcome dispatch(Tree tree) {
    if (tree instanceof BlockTree block) {
      return execute(block.getStatements());
    } else if (tree instanceof ExpressionStatementTree statement) {
      method.value(statement.getExpression());
      return Outcome.NEXT;
    } else if (tree instanceof VariableTree declaration) {
      declare(declaration);
      return Outcome.NEXT;
    } else if (tree instanceof IfTree branch) {
      return branch(branch);
    } else if (tree instanceof WhileLoopTree plain) {
      return new Loops(this, plain.getCondition(), plain.getStatement(), List.of()).run(true);
    } else if (tree instanceof ForLoopTree counted && counted.getCondition() != null) {
      execute(counted.getInitializer());
      boolean overLanes =
          counted.getInitializer().stream()
              .anyMatch(i -> i instanceof VariableTree v && v.getName().contentEquals("lane"));
      return new Loops(this, counted.getCondition(), counted.getStatement(), counted.getUpdate())
          .run(!overLanes);
    } else if (tree.toString().equals("break;")) {
      return Objects.requireNonNull(loop).leave();
    } else if (tree instanceof ReturnTree exit) {
      return leave(exit.getExpression());
    }
    throw new KernelException("a kernel cannot have a statement of the kind " + tree.getKind());
  }

  private void declare(VariableTree declaration) {
    Element variable = method.symbol(declaration);
    Variables.Cell cell = method.memory.create(variable.toString());
    Variables.Cell earlier = method.locals.put(variable, cell);
    if (earlier != null) {
      method.memory.forget(earlier);
    }
    if (declaration.getInitializer() != null) {
      method.memory.set(cell, method.value(declaration.getInitializer(), variable.asType()));
    }
  }

  private Outcome leave(@Nullable Tree expression) {
    result = expression == null ? Calls.NOTHING : method.value(expression, returnType);
    if (method.depth == 0) {
      List<Node> value =
          expression == null ? List.of() : List.of(Code.shared(Translator.node(result)));
      method.code.emit(new Statement.Jump("return", value));
      return Outcome.JUMPED;
    } else if (nesting > 0) {
      throw new KernelException("a helper may return early only where constants decide it");
    }
    return Outcome.RETURN;
  }

  Node condition(Tree tree) {
    Node condition = Translator.node(method.memory.withoutAssigning(() -> method.value(tree)));
    if (condition.perLane) {
      throw new KernelException("this condition differs between lanes; use ?: or any(...)")
          .at(method.place(tree));
    }
    return condition;
  }

  private Outcome branch(IfTree tree) {
    Node condition = condition(tree.getCondition());
    if (condition.isConstant()) {
      return execute(condition.is(true) ? tree.getThenStatement() : tree.getElseStatement());
    }
    Map<Variables.Cell, Value> before = method.memory.snapshot();
    Arm then = arm(tree.getThenStatement(), before);
    Arm otherwise = arm(tree.getElseStatement(), before);
    List<Arm> open = new ArrayList<>(List.of(then, otherwise));
    open.removeIf(arm -> arm.outcome() == Outcome.JUMPED);
    if (!open.isEmpty()) {
      merge(open, before);
    }
    method.code.emit(new Statement.Branch(condition, then.code(), otherwise.code()));
    return open.isEmpty() ? Outcome.JUMPED : Outcome.NEXT;
  }

  private record Arm(List<Statement> code, Outcome outcome, Map<Variables.Cell, Value> after) {}

  private Arm arm(@Nullable Tree tree, Map<Variables.Cell, Value> before) {
    Outcome[] outcome = {Outcome.NEXT};
    nesting++;
    List<Statement> code = method.code.capture(() -> outcome[0] = execute(tree));
    nesting--;
    Arm arm = new Arm(code, outcome[0], method.memory.snapshot());
    method.memory.restore(before);
    return arm;
  }

  /** Makes a variable of each cell that an arm changes, and that every arm leaves with a value. */
  private void merge(List<Arm> arms, Map<Variables.Cell, Value> before) {
    Map<Variables.Cell, Node> variables = new LinkedHashMap<>();
    for (Variables.Cell cell : arms.get(0).after().keySet()) {
      List<Value> values =
          arms.stream().flatMap(arm -> Stream.ofNullable(arm.after().get(cell))).toList();
      Value old = before.get(cell);
      if (values.size() == arms.size()
          && !values.stream().allMatch(value -> value.isSame(old))
          && (old != null || (values.get(0) instanceof Node n && n.type != Type.OBJECT))) {
        List<Node> nodes = values.stream().map(Translator::node).toList();
        boolean perLane = nodes.stream().anyMatch(node -> node.perLane);
        Node variable = Node.variable(cell.name, nodes.get(0).type, perLane);
        method.code.declare(variable, Node.zero(variable.type));
        variables.put(cell, variable);
      }
    }
    for (Arm arm : arms) {
      method.memory.restore(arm.after());
      arm.code().addAll(method.code.capture(() -> assign(variables)));
    }
    method.memory.restore(before);
    variables.forEach(method.memory::set);
  }

  /** Emits the assignment of what some cells hold now to their variables. */
  void assign(Map<Variables.Cell, Node> variables) {
    Map<Node, Node> values = new LinkedHashMap<>();
    variables.forEach(
        (cell, variable) -> {
          Node value = Translator.node(method.memory.get(cell));
          if (!value.equals(variable)) {
            values.put(variable, variable.perLane ? method.code.spread(value) : value);
          }
        });
    method.code.emit(new Statement.Assign(values));
  }
}
