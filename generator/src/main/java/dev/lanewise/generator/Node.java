package dev.lanewise.generator;

import java.util.List;

/** One value that the generated code computes. Nodes are equal only if they are the same. */
final class Node implements Value {
  /** The number of lanes. */
  static final Node WIDTH = named("WIDTH", Type.INT);

  final Op op;
  final Type type;

  /** Whether it is a vector or a mask, rather than one value that all lanes share. */
  final boolean perLane;

  /** A constant's value, or the text of a name, member or call. */
  final Object detail;

  final List<Node> operands;

  /** What the source calls it, or nothing. */
  String name = "";

  Node(Op op, Type type, boolean perLane, Object detail, List<Node> operands) {
    this.op = op;
    this.type = type;
    this.perLane = perLane;
    this.detail = detail;
    this.operands = operands;
  }

  static Node named(String text, Type type) {
    return new Node(Op.NAME, type, false, text, List.of());
  }

  static Node variable(String name, Type type, boolean perLane) {
    if (type == Type.OBJECT || (perLane && type == Type.INT)) {
      throw new KernelException(name + " changes in a loop or branch, so it cannot have this type");
    }
    Node variable = new Node(Op.VARIABLE, type, perLane, "", List.of());
    variable.name = name;
    return variable;
  }

  static Node constant(Object value) {
    Type type;
    if (value instanceof Double || value instanceof Float) {
      return new Node(Op.CONSTANT, Type.DOUBLE, false, ((Number) value).doubleValue(), List.of());
    } else if (value instanceof Integer) {
      type = Type.INT;
    } else if (value instanceof Long) {
      type = Type.LONG;
    } else if (value instanceof Boolean) {
      type = Type.BOOLEAN;
    } else {
      throw new KernelException("a kernel cannot use the constant " + value);
    }
    return new Node(Op.CONSTANT, type, false, value, List.of());
  }

  static Node zero(Type type) {
    return constant(type == Type.BOOLEAN ? false : Folding.cast(0, type));
  }

  boolean isConstant() {
    return op == Op.CONSTANT;
  }

  boolean is(Object value) {
    return isConstant() && detail.equals(value);
  }

  Node operand(int index) {
    return operands.get(index);
  }
}
