package dev.lanewise.generator;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a kernel's variables, local arrays and small objects hold at one point of its source. */
final class Variables {
  /** A variable, an element or a field. If it holds a record, each component has a cell. */
  static final class Cell {
    String name;
    boolean isFinal;
    private final int age;
    private @Nullable TypeElement recordType;
    private final Map<Object, Cell> components = new LinkedHashMap<>();

    private Cell(String name, int age) {
      this.name = name;
      this.age = age;
    }

    private Cell component(Object field) {
      String part = field.toString();
      String whole = name + Character.toUpperCase(part.charAt(0)) + part.substring(1);
      return components.computeIfAbsent(field, key -> new Cell(name.isEmpty() ? "" : whole, age));
    }
  }

  private Map<Cell, Value> values = new LinkedHashMap<>();
  private int cells;
  private int oldestWritten;

  /** Makes an empty cell. */
  Cell create(String name) {
    return new Cell(name, cells++);
  }

  Cell create(String name, Value value) {
    Cell cell = create(name);
    set(cell, value);
    return cell;
  }

  Value get(Cell cell) {
    if (cell.recordType != null) {
      Aggregate whole = new Aggregate(cell.recordType);
      cell.components.forEach((field, part) -> whole.components.put(field, get(part)));
      return whole;
    }
    Value value = values.get(cell);
    if (value == null) {
      throw new KernelException(cell.name + " is read before this kernel has written it");
    }
    return value;
  }

  /** Sets a cell, and lends its name to a value that has none. */
  void set(Cell cell, Value value) {
    oldestWritten = Math.min(oldestWritten, cell.age);
    if (value instanceof Aggregate whole && !whole.components.isEmpty()) {
      cell.recordType = whole.type;
      whole.components.forEach((field, part) -> cell.component(field).isFinal = cell.isFinal);
      whole.components.forEach((field, part) -> set(cell.component(field), part));
      return;
    }
    values.put(cell, value);
    if (value instanceof Node node && node.name.isEmpty() && !node.operands.isEmpty()) {
      node.name = cell.name;
    } else if (value instanceof Aggregate array && array.type == null && !cell.name.isEmpty()) {
      array.parts.forEach((i, part) -> part.name = part.name.isEmpty() ? cell.name + i : part.name);
    }
  }

  void forget(Cell cell) {
    values.remove(cell);
    cell.components.values().forEach(this::forget);
  }

  /** Evaluates something that may set only the cells that it makes. */
  Value withoutAssigning(Supplier<Value> evaluation) {
    int first = cells;
    int before = oldestWritten;
    oldestWritten = first;
    Value value = evaluation.get();
    if (oldestWritten < first) {
      throw new KernelException("a condition, or a side of a choice, may not assign");
    }
    oldestWritten = Math.min(before, first);
    return value;
  }

  Map<Cell, Value> snapshot() {
    return new LinkedHashMap<>(values);
  }

  void restore(Map<Cell, Value> snapshot) {
    values = new LinkedHashMap<>(snapshot);
  }

  /** Forgets the numbers that an earlier call may have changed. */
  void forgetTemporaries() {
    values.entrySet().removeIf(e -> !e.getKey().isFinal && e.getValue() instanceof Node);
  }
}
