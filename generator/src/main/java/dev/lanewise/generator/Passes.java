package dev.lanewise.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a long straight-line loop into several loops. C2 compiles short methods without boxing, and
 * the processor overlaps the rounds of a short loop. Values cross a cut through a scratch array.
 */
final class Passes {
  /** The most lanes that go through the passes together, unless a kernel chooses. */
  static final int BLOCK = 64;

  /** What a row of the scratch array has beyond a block, so that rows are not 4 KB apart. */
  private static final int GAP = 16;

  /** What one more pass costs, in values that cross a cut. */
  private static final int COST_OF_A_PASS = 3;

  private static final Node SCRATCH = Node.named("scratch", Type.OBJECT);

  /** Added to a lane, its place in the first row of the scratch array. */
  private static final Node OFFSET = Node.named("scratchOffset", Type.INT);

  private final LaneLoop loop;
  private final boolean floats;
  private final int rowLength;

  /** The stores, and the values that are computed once. All else is repeated where needed. */
  private final List<Statement> steps = new ArrayList<>();

  private final Map<Node, Integer> lastUse = new HashMap<>();
  private final Map<Node, Integer> rows = new HashMap<>();
  private final BitSet rowsInUse = new BitSet();
  private int rowCount;

  Passes(LaneLoop loop, boolean floats, int block) {
    rowLength = block + GAP;
    this.loop = loop;
    this.floats = floats;
    List<Statement> body = loop.body();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Statement.Define define && !define.node().op.isReduction()) {
        if (isComputedOnce(define.node(), body.subList(i, body.size()))) {
          steps.add(define);
          lastUse.put(define.node(), -1);
        }
      } else if (body.get(i) instanceof Statement.Store) {
        steps.add(body.get(i));
      } else {
        throw new KernelException("passes need straight-line code, without loops, if or any(...)");
      }
    }
    for (int i = 0; i < steps.size(); i++) {
      markUses(steps.get(i).reads(), i);
    }
  }

  /** A load is repeated, unless a store may change what it reads before its last use. */
  private static boolean isComputedOnce(Node node, List<Statement> rest) {
    if (node.op != Op.ELEMENT || !node.perLane) {
      return node.perLane && !isFree(node);
    }
    boolean stored = false;
    for (Statement statement : rest) {
      if (stored && statement.reads().stream().anyMatch(read -> reaches(read, node))) {
        return true;
      }
      stored |= statement instanceof Statement.Store store && !isAnotherRow(node, store);
    }
    return false;
  }

  /** Tells whether a store and a load are in the same array, a constant distance apart. */
  private static boolean isAnotherRow(Node load, Statement.Store store) {
    Node a = load.operand(1);
    Node b = store.index();
    return load.operand(0).equals(store.array()) && base(a).equals(base(b)) && !a.equals(b);
  }

  private static Node base(Node index) {
    return index.op == Op.ADD && index.operand(1).isConstant() ? index.operand(0) : index;
  }

  private static boolean isFree(Node node) {
    return Set.of(Op.BROADCAST, Op.TO_BITS, Op.FROM_BITS, Op.NEGATE).contains(node.op);
  }

  private static boolean reaches(Node read, Node node) {
    return read.equals(node) || (isFree(read) && reaches(read.operand(0), node));
  }

  private void markUses(List<Node> reads, int step) {
    for (Node read : reads) {
      if (lastUse.replace(read, step) == null) {
        markUses(read.operands, step);
      }
    }
  }

  /** Returns the length that the scratch array needs, with room to align its start. */
  int scratchLength() {
    return (rowCount + 3) * rowLength;
  }

  /** Returns loops of at most {@code length} steps, cut where the fewest values cross. */
  List<LaneLoop> cut(int length) {
    int count = steps.size();
    int[] crossing = new int[count + 1];
    for (int i = 0; i < count; i++) {
      if (steps.get(i) instanceof Statement.Define define) {
        for (int cut = i + 1; cut <= lastUse.getOrDefault(define.node(), -1); cut++) {
          crossing[cut] += define.node().type == Type.BOOLEAN ? 2 : 1;
        }
      }
    }
    int[] cost = new int[count + 1];
    int[] next = new int[count + 1];
    for (int from = count - 1; from >= 0; from--) {
      cost[from] = Integer.MAX_VALUE;
      for (int to = from + 1; to <= Math.min(count, from + length); to++) {
        if (cost[to] + crossing[to] + COST_OF_A_PASS <= cost[from]) {
          cost[from] = cost[to] + crossing[to] + COST_OF_A_PASS;
          next[from] = to;
        }
      }
    }
    List<LaneLoop> passes = new ArrayList<>();
    for (int from = 0; from < count; from = next[from]) {
      passes.add(pass(from, next[from]));
    }
    return passes;
  }

  private LaneLoop pass(int from, int to) {
    Code code = new Code(floats);
    Map<Node, Node> copies = new HashMap<>();
    List<Statement> body =
        code.capture(() -> steps.subList(from, to).forEach(step -> copy(step, to, code, copies)));
    rows.forEach(
        (node, row) -> {
          if (lastUse.getOrDefault(node, -1) < to) {
            rowsInUse.clear(row);
          }
        });
    rows.keySet().removeIf(node -> lastUse.getOrDefault(node, -1) < to);
    Node first = Node.named("blockStart", Type.INT);
    // C2 would read a parameter's field anew after each store of a vector.
    List<Statement> fields = body.stream().filter(Passes::readsFieldOfParameter).toList();
    List<Statement> rest = body.stream().filter(step -> !readsFieldOfParameter(step)).toList();
    return new LaneLoop(fields, loop.lane(), first, Node.named("blockEnd", Type.INT), rest);
  }

  private static boolean readsFieldOfParameter(Statement statement) {
    return statement instanceof Statement.Define define
        && define.node().op == Op.MEMBER
        && define.node().detail.toString().matches("\\$0\\.\\w+")
        && define.node().operand(0).op == Op.NAME;
  }

  private void copy(Statement step, int end, Code code, Map<Node, Node> copies) {
    if (step instanceof Statement.Define define) {
      Node node = define.node();
      Node copy = copyOf(node, code, copies);
      if (lastUse.getOrDefault(node, -1) >= end) {
        int row = rowsInUse.nextClearBit(0);
        rowsInUse.set(row);
        rowCount = Math.max(rowCount, row + 1);
        rows.put(node, row);
        code.store(SCRATCH, index(row, code), toDouble(copy, code));
      }
    } else {
      List<Node> reads = step.reads().stream().map(read -> copyOf(read, code, copies)).toList();
      code.store(reads.get(0), reads.get(1), reads.get(2));
    }
  }

  private Node copyOf(Node node, Code code, Map<Node, Node> copies) {
    Node copy = node.operands.isEmpty() ? node : copies.get(node);
    if (copy == null) {
      Integer row = rows.get(node);
      if (row == null) {
        List<Node> operands = node.operands.stream().map(o -> copyOf(o, code, copies)).toList();
        copy =
            node.op == Op.TO_BITS || node.op == Op.FROM_BITS
                ? code.apply(node.op, operands.get(0))
                : code.define(node.op, node.type, node.perLane, node.detail, operands);
      } else {
        copy = fromDouble(code.load(SCRATCH, index(row, code), Type.DOUBLE, true), node.type, code);
      }
      copy.name = node.name;
      copies.put(node, copy);
    }
    return copy;
  }

  private Node index(int row, Code code) {
    return code.apply(
        Op.ADD, code.apply(Op.ADD, loop.lane(), OFFSET), Node.constant(row * rowLength));
  }

  private static Node toDouble(Node node, Code code) {
    return switch (node.type) {
      case BOOLEAN -> code.select(node, Node.constant(1.0), Node.constant(0.0));
      case LONG -> code.apply(Op.FROM_BITS, node);
      default -> node;
    };
  }

  private static Node fromDouble(Node stored, Type type, Code code) {
    return switch (type) {
      case BOOLEAN -> code.apply(Op.EQUAL, stored, Node.constant(1.0));
      case LONG -> code.apply(Op.TO_BITS, stored);
      default -> stored;
    };
  }
}
