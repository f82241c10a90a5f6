package dev.lanewise.generator;

import com.sun.source.tree.Tree;
import dev.lanewise.generator.Statements.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates one loop: unrolled if constants decide its length, and otherwise kept. */
final class Loops {
  /** A loop that goes on for longer is kept. */
  private static final int MOST_UNROLLED = 256;

  private final Statements statements;
  private final Translator method;
  private final Tree condition;
  private final Tree body;
  private final List<? extends Tree> update;
  private final int nesting;
  private boolean unrolling;

  /** The cells that the body changes, and the variable that carries each to the next round. */
  private final Map<Variables.Cell, Node> carried = new LinkedHashMap<>();

  /** The contents of memory wherever a round may end. */
  private final List<Map<Variables.Cell, Value>> ends = new ArrayList<>();

  Loops(Statements statements, Tree condition, Tree body, List<? extends Tree> update) {
    this.statements = statements;
    this.condition = condition;
    this.body = body;
    this.update = update;
    method = statements.method;
    nesting = statements.nesting;
  }

  Outcome run(boolean mayUnroll) {
    Loops outer = statements.loop;
    statements.loop = this;
    Map<Variables.Cell, Value> before = method.memory.snapshot();
    Runnable undo = method.code.checkpoint();
    unrolling = mayUnroll;
    Outcome outcome = unroll();
    if (outcome == null) {
      undo.run();
      unrolling = false;
      keep(before);
    }
    statements.loop = outer;
    return outcome == null || outcome == Outcome.BREAK ? Outcome.NEXT : outcome;
  }

  /** Returns null if the loop turns out to have no fixed length. */
  private @Nullable Outcome unroll() {
    for (int round = 0; unrolling && round <= MOST_UNROLLED; round++) {
      Node goesOn = statements.condition(condition);
      if (!goesOn.isConstant()) {
        return null;
      }
      Outcome outcome = goesOn.is(true) ? round() : Outcome.BREAK;
      if (outcome != Outcome.NEXT && unrolling) {
        return outcome;
      }
    }
    return null;
  }

  private Outcome round() {
    Outcome outcome = statements.execute(body);
    return outcome == Outcome.NEXT ? statements.execute(update) : outcome;
  }

  /** Translates a {@code break}. */
  Outcome leave() {
    if (unrolling && statements.nesting == nesting) {
      return Outcome.BREAK;
    }
    unrolling = false;
    endRound();
    method.code.emit(new Statement.Jump("break", List.of()));
    return Outcome.JUMPED;
  }

  private void endRound() {
    ends.add(method.memory.snapshot());
    statements.assign(carried);
  }

  /** Tries the body until it is known what it changes, and which of that differs between lanes. */
  private void keep(Map<Variables.Cell, Value> before) {
    statements.nesting++;
    Statement loop;
    do {
      ends.clear();
      method.memory.restore(before);
      carried.forEach(method.memory::set);
      loop = translateOnce();
    } while (findCarried(before));
    statements.nesting--;
    method.memory.restore(before);
    carried.forEach(
        (cell, variable) -> {
          method.code.declare(variable, Translator.node(method.memory.get(cell)));
          method.memory.set(cell, variable);
        });
    method.code.emit(loop);
  }

  private Statement translateOnce() {
    List<Node> goesOn = new ArrayList<>();
    List<Statement> head = method.code.capture(() -> goesOn.add(statements.condition(condition)));
    Runnable once =
        () -> {
          if (round() == Outcome.NEXT) {
            endRound();
          }
        };
    return new Statement.Loop(head, goesOn.get(0), method.code.capture(once));
  }

  /** Tells whether the last try showed something new. */
  private boolean findCarried(Map<Variables.Cell, Value> before) {
    boolean found = false;
    for (Map<Variables.Cell, Value> end : ends) {
      for (Map.Entry<Variables.Cell, Value> entry : before.entrySet()) {
        Variables.Cell cell = entry.getKey();
        Value last = end.get(cell);
        Node variable = carried.get(cell);
        if (last != null && !last.isSame(entry.getValue())) {
          Node first = Translator.node(entry.getValue());
          boolean perLane = first.perLane || Translator.node(last).perLane;
          if (variable == null || (perLane && !variable.perLane)) {
            carried.put(cell, Node.variable(cell.name, first.type, perLane));
            found = true;
          }
        }
      }
    }
    return found;
  }
}
