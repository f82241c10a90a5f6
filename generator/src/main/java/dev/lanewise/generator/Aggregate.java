package dev.lanewise.generator;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** An array or object that exists only during translation: its parts become variables. */
final class Aggregate implements Value {
  /** The object's class, or null for an array. */
  final @Nullable TypeElement type;

  /** The parts by index or by field. */
  final Map<Object, Variables.Cell> parts = new LinkedHashMap<>();

  /** A finished record cannot change, so it has its values in place of parts. */
  final Map<Object, Value> components = new LinkedHashMap<>();

  Aggregate(@Nullable TypeElement type) {
    this.type = type;
  }

  Variables.Cell part(Object key) {
    Variables.Cell cell = parts.get(key);
    if (cell == null) {
      throw new KernelException(
          type == null ? "the index " + key + " is out of bounds" : key + " is not at hand here");
    }
    return cell;
  }
}
