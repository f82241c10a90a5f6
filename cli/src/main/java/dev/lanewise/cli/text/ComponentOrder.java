package dev.lanewise.cli.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * Which entries of a tensor a row holds, and where. A lone off-diagonal entry is also its mirror.
 */
public record ComponentOrder(int order, List<Component> components) {
  /**
   * One entry of the tensor.
   *
   * @param field its position in the file's row
   * @param name what the file or the user calls it
   */
  public record Component(int row, int column, int field, String name) {}

  /** Returns the number of components. */
  public int size() {
    return components.size();
  }

  /** Tells whether only one triangle is stored. */
  public boolean isSymmetric() {
    return size() < order * order;
  }

  /** Returns the positions of the components in the file's row. */
  public int[] fields() {
    return components.stream().mapToInt(Component::field).toArray();
  }

  /** Returns the position of each component in a row-major matrix. */
  public int[] entries() {
    return components.stream().mapToInt(c -> c.row * order + c.column).toArray();
  }

  /** Returns the component that gives each entry of a row-major matrix. */
  public int[] sources() {
    int[] sources = new int[order * order];
    for (int k = 0; k < size(); k++) {
      Component c = components.get(k);
      sources[c.row * order + c.column] = k;
      if (isSymmetric()) {
        sources[c.column * order + c.row] = k;
      }
    }
    return sources;
  }

  /** Returns a component's name without any prefix, such as xy or 46. */
  public String indices(int component) {
    Component c = components.get(component);
    return indices(order, c.row, c.column);
  }

  static String indices(int order, int row, int column) {
    return order <= 3
        ? "" + "xyz".charAt(row) + "xyz".charAt(column)
        : (row + 1) + (order > 9 ? "_" : "") + (column + 1);
  }

  /** Returns the names of the components, as --components takes them. */
  public String names() {
    return components.stream().map(Component::name).collect(Collectors.joining(","));
  }

  /** Says what a row is taken for. */
  public String describe() {
    return "each row is a "
        + (isSymmetric() ? "symmetric " : "")
        + (order + " x " + order + " tensor with the components " + names());
  }

  /** Returns the same components in other fields. */
  ComponentOrder moved(IntUnaryOperator field) {
    return new ComponentOrder(
        order,
        components.stream()
            .map(c -> new Component(c.row, c.column, field.applyAsInt(c.field), c.name))
            .toList());
  }

  /** Tells whether another packing has the same entries in the same order. */
  boolean agreesWith(ComponentOrder other) {
    return Arrays.equals(sources(), other.sources());
  }
}
