package dev.lanewise.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects statements. It folds constants and computes each value once, but never reorders or
 * simplifies floating-point arithmetic.
 */
final class Code {
  final boolean floats;
  private List<Statement> block = new ArrayList<>();
  private Map<List<Object>, Node> known = new HashMap<>();

  /** Counts the places at which memory may change. A value that was read before one is stale. */
  private int version;

  private int effects;

  Code(boolean floats) {
    this.floats = floats;
  }

  /** Returns what an action emits, as a block whose values are unknown afterwards. */
  List<Statement> capture(Runnable action) {
    List<Statement> outer = block;
    Map<List<Object>, Node> before = known;
    block = new ArrayList<>();
    known = new HashMap<>(before);
    version++;
    try {
      action.run();
      return block;
    } finally {
      block = outer;
      known = before;
      version++;
    }
  }

  /** Returns an action that takes back all that is emitted from now on. */
  Runnable checkpoint() {
    List<Statement> current = block;
    int size = block.size();
    Map<List<Object>, Node> before = new HashMap<>(known);
    return () -> {
      current.subList(size, current.size()).clear();
      known = before;
    };
  }

  /** Returns the number of stores and calls so far. */
  int effects() {
    return effects;
  }

  void emit(Statement statement) {
    block.add(statement);
  }

  void declare(Node variable, Node initial) {
    emit(new Statement.Declare(variable, variable.perLane ? spread(initial) : initial));
  }

  Node apply(Op op, Node... given) {
    Type common = given[0].type;
    for (int i = 1; i < given.length && !op.isShift(); i++) {
      common = common.wider(given[i].type);
    }
    List<Node> operands = new ArrayList<>();
    for (Node operand : given) {
      operands.add(op.isShift() && operand.type == Type.INT ? operand : cast(operand, common));
    }
    Node simpler = common == Type.BOOLEAN ? logic(op, operands) : arithmetic(op, operands);
    if (simpler != null) {
      return simpler;
    }
    boolean perLane = operands.stream().anyMatch(operand -> operand.perLane);
    if (perLane && (op.lanes.isEmpty() || common == Type.INT || isLongDivision(op, common))) {
      throw new KernelException("lanes have no " + op + " of " + common + " values");
    }
    if (op.isShift() && operands.get(1).perLane) {
      // Once one such shift has run, JDK 17 may box any operation on longs in a long method.
      throw new KernelException("the distance of a shift must be shared");
    }
    for (int i = 0; perLane && i < (op.isShift() ? 1 : operands.size()); i++) {
      operands.set(i, spread(operands.get(i)));
    }
    return define(op, resultType(op, common), perLane && !op.isReduction(), "", operands);
  }

  private static boolean isLongDivision(Op op, Type type) {
    return op == Op.DIVIDE && type == Type.LONG;
  }

  private static Type resultType(Op op, Type operands) {
    return switch (op) {
      case TO_BITS -> Type.LONG;
      case FROM_BITS -> Type.DOUBLE;
      case COUNT -> Type.INT;
      default -> op.isComparison() ? Type.BOOLEAN : operands;
    };
  }

  private @Nullable Node arithmetic(Op op, List<Node> operands) {
    Node a = operands.get(0);
    Node b = operands.get(operands.size() - 1);
    if (operands.stream().allMatch(Node::isConstant)) {
      Object folded = Folding.fold(op, operands, floats);
      return folded == null ? null : Node.constant(folded);
    } else if ((op == Op.TO_BITS && a.op == Op.FROM_BITS)
        || (op == Op.FROM_BITS && a.op == Op.TO_BITS)
        || (op == Op.NEGATE && a.op == Op.NEGATE)) {
      return a.operand(0);
    }
    if (op == Op.ADD && a.type == Type.INT && !a.perLane && !b.perLane) {
      Node sum = constantLast(a, b);
      if (sum != null) {
        return sum;
      }
    }
    // The zeros are ints, since x + 0 and x * 0 are no identities for doubles.
    return switch (op) {
      case ADD -> a.is(0) ? b : b.is(0) ? a : null;
      case SUBTRACT -> b.is(0) ? a : null;
      case MULTIPLY ->
          a.is(0) || b.is(1) || b.is(1.0) ? a : b.is(0) || a.is(1) || a.is(1.0) ? b : null;
      default -> null;
    };
  }

  /** Gathers the constants of a sum of ints at its end, so that equal indices look alike. */
  private @Nullable Node constantLast(Node a, Node b) {
    if (a.op == Op.ADD && a.operand(1).isConstant()) {
      return b.isConstant()
          ? apply(Op.ADD, a.operand(0), apply(Op.ADD, a.operand(1), b))
          : apply(Op.ADD, apply(Op.ADD, a.operand(0), b), a.operand(1));
    } else if (b.op == Op.ADD && b.operand(1).isConstant()) {
      return apply(Op.ADD, apply(Op.ADD, a, b.operand(0)), b.operand(1));
    }
    return a.isConstant() ? apply(Op.ADD, b, a) : null;
  }

  private @Nullable Node logic(Op op, List<Node> operands) {
    Node a = operands.get(0);
    Node b = operands.get(operands.size() - 1);
    return switch (op) {
      case NOT -> a.isConstant() ? Node.constant(a.is(false)) : a.op == op ? a.operand(0) : null;
      case AND -> a.is(true) || b.is(false) ? b : a.is(false) || b.is(true) ? a : null;
      case OR -> a.is(false) || b.is(true) ? b : a.is(true) || b.is(false) ? a : null;
      case XOR, UNEQUAL -> select(a, apply(Op.NOT, b), b);
      case EQUAL -> select(a, b, apply(Op.NOT, b));
      case ANY -> a.perLane ? null : a;
      case COUNT -> a.perLane ? null : select(a, Node.WIDTH, Node.constant(0));
      default -> null;
    };
  }

  /** A constant NaN would lose its bits as a literal. */
  private boolean isBitsOfANumber(Node bits) {
    return bits.isConstant()
        ? !Double.isNaN(((Number) apply(Op.FROM_BITS, bits).detail).doubleValue())
        : bits.op == Op.TO_BITS;
  }

  Node select(Node condition, Node ifTrue, Node ifFalse) {
    Type type = ifTrue.type.wider(ifFalse.type);
    Node a = cast(ifTrue, type);
    Node b = cast(ifFalse, type);
    if (condition.isConstant() || a.isSame(b)) {
      return condition.is(true) ? a : b;
    } else if (condition.op == Op.NOT) {
      return select(condition.operand(0), b, a);
    } else if (type == Type.BOOLEAN) {
      return apply(Op.OR, apply(Op.AND, condition, a), apply(Op.AND, apply(Op.NOT, condition), b));
    } else if (!condition.perLane && !a.perLane && !b.perLane) {
      return define(Op.SELECT, type, false, "", List.of(condition, a, b));
    } else if (type == Type.OBJECT) {
      throw new KernelException("lanes cannot choose between objects");
    } else if (type == Type.LONG && isBitsOfANumber(a) && isBitsOfANumber(b)) {
      // Casts are free to run, but each uses up some of C2's budget for a method.
      return apply(Op.TO_BITS, select(condition, apply(Op.FROM_BITS, a), apply(Op.FROM_BITS, b)));
    }
    // Lanes have no ints: such a choice is good only for a cast, as in x * (c ? -1 : 1).
    return type == Type.INT
        ? new Node(Op.SELECT, type, true, "", List.of(condition, a, b))
        : define(Op.SELECT, type, true, "", List.of(spread(condition), spread(a), spread(b)));
  }

  Node cast(Node node, Type type) {
    if (node.type == type) {
      return node;
    } else if (type.compareTo(Type.DOUBLE) > 0 || node.type.compareTo(Type.DOUBLE) > 0) {
      throw new KernelException("a kernel cannot convert " + node.type + " to " + type);
    } else if (node.isConstant()) {
      return Node.constant(Folding.cast((Number) node.detail, type));
    } else if (node.op == Op.SELECT && node.type == Type.INT) {
      return select(node.operand(0), cast(node.operand(1), type), cast(node.operand(2), type));
    } else if (node.perLane) {
      throw new KernelException("lanes cannot convert " + node.type + " to " + type);
    }
    return define(Op.CAST, type, false, "", List.of(node));
  }

  /** Returns a value as a vector or a mask. */
  Node spread(Node node) {
    if (node.perLane) {
      return node;
    } else if (node.type == Type.BOOLEAN) {
      Node one = Node.constant(1.0);
      return apply(Op.EQUAL, spread(select(node, one, Node.constant(0.0))), one);
    }
    return define(Op.BROADCAST, node.type, true, "", List.of(node));
  }

  /** Reads a vector from an index on, or one element for all lanes. */
  Node load(Node array, Node index, Type type, boolean perLane) {
    return define(Op.ELEMENT, type, perLane, version, List.of(array, shared(index)));
  }

  void store(Node array, Node index, Node value) {
    Node stored = value.type == Type.INT ? shared(value) : spread(value);
    emit(new Statement.Store(array, shared(index), stored));
    version++;
    effects++;
  }

  /** Calls another kernel, of which the text is given. */
  Node call(String text, Type type, List<Node> arguments) {
    Node call = new Node(Op.KERNEL, type, false, text, arguments);
    emit(new Statement.Define(call));
    version++;
    effects++;
    return call;
  }

  static Node shared(Node node) {
    if (node.perLane) {
      throw new KernelException("this value differs between lanes, but must be shared by all");
    }
    return node;
  }

  Node define(Op op, Type type, boolean perLane, Object detail, List<Node> operands) {
    List<Object> key = new ArrayList<>(List.of(op, type, perLane, detail));
    operands.forEach(operand -> key.add(operand.key()));
    if (op == Op.MEMBER) {
      key.add(version);
    }
    return known.computeIfAbsent(
        key,
        unknown -> {
          Node node = new Node(op, type, perLane, detail, operands);
          emit(new Statement.Define(node));
          return node;
        });
  }
}
