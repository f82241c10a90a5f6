package dev.lanewise.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops the values and variables on which no store, jump or call depends. */
final class Pruning {
  private Pruning() {}

  static List<Statement> prune(List<Statement> block) {
    Deque<Node> pending = new ArrayDeque<>();
    Map<Node, List<Node>> assigned = new HashMap<>();
    for (Statement statement : Statement.flatten(block)) {
      statement
          .sets()
          .forEach((v, x) -> assigned.computeIfAbsent(v, k -> new ArrayList<>()).add(x));
      if (statement instanceof Statement.Define define) {
        if (define.node().op == Op.KERNEL) {
          pending.add(define.node());
        }
      } else if (statement.sets().isEmpty()) {
        pending.addAll(statement.reads());
      }
    }
    Set<Node> needed = new HashSet<>();
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (needed.add(node)) {
        pending.addAll(assigned.getOrDefault(node, node.operands));
      }
    }
    return keep(block, needed);
  }

  private static List<Statement> keep(List<Statement> block, Set<Node> needed) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.Loop loop) {
        kept.add(
            new Statement.Loop(
                keep(loop.head(), needed), loop.condition(), keep(loop.body(), needed)));
      } else if (statement instanceof Statement.Branch branch) {
        kept.add(
            new Statement.Branch(
                branch.condition(), keep(branch.then(), needed), keep(branch.otherwise(), needed)));
      } else if (statement instanceof Statement.Assign assign) {
        Map<Node, Node> values = new LinkedHashMap<>(assign.values());
        values.keySet().retainAll(needed);
        if (!values.isEmpty()) {
          kept.add(new Statement.Assign(values));
        }
      } else if (statement instanceof Statement.Define define
          ? needed.contains(define.node())
          : needed.containsAll(statement.sets().keySet())) {
        kept.add(statement);
      }
    }
    return kept;
  }
}
