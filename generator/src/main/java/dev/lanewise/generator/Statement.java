package dev.lanewise.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A step of the generated code. */
sealed interface Statement {
  /** Computes a value. */
  record Define(Node node) implements Statement {}

  /** Introduces a variable. */
  record Declare(Node variable, Node initial) implements Statement {}

  /** Gives variables their next values, all at once. */
  record Assign(Map<Node, Node> values) implements Statement {}

  /** Writes to an array. */
  record Store(Node array, Node index, Node value) implements Statement {}

  /** Repeats a body while a condition holds, which the head computes. */
  record Loop(List<Statement> head, Node condition, List<Statement> body) implements Statement {}

  /** Takes one of two ways. */
  record Branch(Node condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  /** A break, or a return with its value if it has one. */
  record Jump(String keyword, List<Node> value) implements Statement {}

  /** Returns the values that this statement reads itself. */
  default List<Node> reads() {
    if (this instanceof Define define) {
      return define.node().operands;
    } else if (this instanceof Declare declare) {
      return List.of(declare.initial());
    } else if (this instanceof Assign assign) {
      return List.copyOf(assign.values().values());
    } else if (this instanceof Store store) {
      return List.of(store.array(), store.index(), store.value());
    } else if (this instanceof Loop loop) {
      return List.of(loop.condition());
    }
    return this instanceof Branch branch ? List.of(branch.condition()) : ((Jump) this).value();
  }

  /** Returns the variables that this statement sets itself, with their values. */
  default Map<Node, Node> sets() {
    if (this instanceof Declare declare) {
      return Map.of(declare.variable(), declare.initial());
    }
    return this instanceof Assign assign ? assign.values() : Map.of();
  }

  /** Returns the blocks directly inside this statement. */
  default List<List<Statement>> blocks() {
    if (this instanceof Loop loop) {
      return List.of(loop.head(), loop.body());
    }
    return this instanceof Branch branch ? List.of(branch.then(), branch.otherwise()) : List.of();
  }

  /** Returns the statements of a block and of all blocks inside it. */
  static List<Statement> flatten(List<Statement> block) {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : block) {
      all.add(statement);
      statement.blocks().forEach(inner -> all.addAll(flatten(inner)));
    }
    return all;
  }
}
