package dev.lanewise.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes operations on constants, exactly as Java does. */
final class Folding {
  private Folding() {}

  /** Returns the result, or null if it is left to the generated code. */
  static @Nullable Object fold(Op op, List<Node> operands, boolean floats) {
    Object first = operands.get(0).detail;
    Object last = operands.get(operands.size() - 1).detail;
    if (first instanceof Double a && last instanceof Double b) {
      return ofDoubles(op, a, b, floats);
    } else if (!(first instanceof Number a) || !(last instanceof Number b)) {
      return null;
    } else if (op == Op.FROM_BITS) {
      return floats ? Float.intBitsToFloat(a.intValue()) : Double.longBitsToDouble(a.longValue());
    } else {
      boolean narrow = floats || a instanceof Integer;
      Object result = ofIntegers(op, a.longValue(), b.longValue(), narrow);
      return result instanceof Long value && a instanceof Integer
          ? (Object) value.intValue()
          : result;
    }
  }

  private static @Nullable Object ofDoubles(Op op, double a, double b, boolean floats) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case TO_BITS -> floats ? Float.floatToRawIntBits((float) a) : Double.doubleToRawLongBits(a);
      case EQUAL -> floats ? (float) a == (float) b : a == b;
      case UNEQUAL -> floats ? (float) a != (float) b : a != b;
      default -> null;
    };
  }

  private static @Nullable Object ofIntegers(Op op, long a, long b, boolean narrow) {
    if (b == 0 && (op == Op.DIVIDE || op == Op.REMAINDER)) {
      throw new KernelException("division by zero");
    }
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> narrow ? (int) a << (int) b : a << b;
      case SHIFT_RIGHT -> narrow ? (int) a >> (int) b : a >> b;
      case SHIFT_RIGHT_UNSIGNED -> narrow ? (int) a >>> (int) b : a >>> b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case AT_LEAST -> a >= b;
      case EQUAL -> a == b;
      case UNEQUAL -> a != b;
      default -> null;
    };
  }

  static Object cast(Number value, Type type) {
    return switch (type) {
      case INT -> (Object) value.intValue();
      case LONG -> (Object) value.longValue();
      default -> (Object) value.doubleValue();
    };
  }
}
