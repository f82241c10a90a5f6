package dev.lanewise.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A kernel that is one loop over lanes, after some shared values. Its rounds are independent, so
 * they can be interleaved, or taken a pass at a time.
 *
 * @param before the values that the loop needs
 * @param body one round, without the step of the variable
 */
record LaneLoop(List<Statement> before, Node lane, Node from, Node to, List<Statement> body) {
  static LaneLoop of(List<Statement> kernel) {
    int last = kernel.size() - 1;
    if (last > 0
        && kernel.get(last) instanceof Statement.Loop loop
        && kernel.get(last - 1) instanceof Statement.Declare start
        && kernel.subList(0, last - 1).stream().allMatch(LaneLoop::isPlainValue)
        && loop.condition().op == Op.LESS
        && loop.condition().operand(0).equals(start.variable())
        && loop.body().get(loop.body().size() - 1) instanceof Statement.Assign step
        && isStep(step.values(), start.variable())
        && Statement.flatten(loop.body()).stream().noneMatch(LaneLoop::spansRounds)) {
      List<Statement> before = new ArrayList<>(kernel.subList(0, last - 1));
      before.addAll(loop.head());
      Node to = loop.condition().operand(1);
      List<Statement> body = loop.body().subList(0, loop.body().size() - 1);
      if (loop.body().stream().noneMatch(LaneLoop::leavesLoop)) {
        before.removeIf(s -> s.reads().contains(start.variable()));
        return new LaneLoop(before, start.variable(), start.initial(), to, body);
      }
    }
    throw new KernelException(
        "chains and passes need a kernel that ends in for (int lane = a; lane < b; lane += WIDTH),"
            + " with nothing but values before it, and rounds that do not depend on each other");
  }

  private static boolean isPlainValue(Statement statement) {
    return statement instanceof Statement.Define define && define.node().op != Op.KERNEL;
  }

  private static boolean isStep(Map<Node, Node> values, Node lane) {
    Node next = values.get(lane);
    return values.size() == 1
        && next != null
        && next.op == Op.ADD
        && next.operands.equals(List.of(lane, Node.WIDTH));
  }

  private static boolean spansRounds(Statement statement) {
    return statement instanceof Statement.Define define
        ? define.node().op == Op.KERNEL || define.node().op == Op.COUNT
        : statement instanceof Statement.Jump jump && jump.keyword().equals("return");
  }

  private static boolean leavesLoop(Statement statement) {
    return statement instanceof Statement.Branch branch
        ? branch.blocks().stream().flatMap(List::stream).anyMatch(LaneLoop::leavesLoop)
        : statement instanceof Statement.Jump;
  }

  /**
   * Returns the values that each chain has of its own: those that depend on the loop's variable.
   */
  Set<Node> ownValues() {
    Set<Node> own = new HashSet<>(Set.of(lane));
    List<Statement> all = Statement.flatten(body);
    for (int size = 0; size < own.size(); ) {
      size = own.size();
      for (Statement statement : all) {
        if (statement instanceof Statement.Define define
            && !define.node().op.isReduction()
            && statement.reads().stream().anyMatch(own::contains)) {
          own.add(define.node());
        }
        statement.sets().entrySet().stream()
            .filter(entry -> own.contains(entry.getValue()))
            .forEach(entry -> own.add(entry.getKey()));
      }
    }
    for (Statement statement : all) {
      if (!statement.blocks().isEmpty() && own.contains(statement.reads().get(0))) {
        throw new KernelException("chains share their loops, so no condition may depend on lane");
      }
    }
    return own;
  }
}
