package dev.lanewise.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that lanes have as instructions. */
final class Intrinsics {
  private Intrinsics() {}

  /** Returns the result of a call, or null if the method is not one of these. */
  static @Nullable Node apply(Code code, String name, List<Value> arguments) {
    Op op =
        switch (name) {
          case "Fused.fma" -> Op.FMA;
          case "Math.sqrt" -> Op.SQRT;
          case "Math.abs" -> Op.ABS;
          case "Math.min" -> Op.MIN;
          case "Math.max" -> Op.MAX;
          case "Double.doubleToRawLongBits" -> Op.TO_BITS;
          case "Double.longBitsToDouble" -> Op.FROM_BITS;
          case "Lane.any" -> Op.ANY;
          case "Lane.count" -> Op.COUNT;
          default -> null;
        };
    if (op != null) {
      return code.apply(op, arguments.stream().map(Translator::node).toArray(Node[]::new));
    }
    return switch (name) {
      case "Math.copySign" -> copySign(code, (Node) arguments.get(0), (Node) arguments.get(1));
      case "Double.isNaN" ->
          code.apply(Op.UNEQUAL, (Node) arguments.get(0), (Node) arguments.get(0));
      case "Double.isFinite" ->
          code.apply(
              Op.LESS,
              code.apply(Op.ABS, (Node) arguments.get(0)),
              Node.constant(Double.POSITIVE_INFINITY));
      default -> null;
    };
  }

  private static Node copySign(Code code, Node magnitude, Node sign) {
    Node signBit = code.apply(Op.TO_BITS, Node.constant(-0.0));
    Node size = magnitude.op == Op.ABS ? magnitude : code.apply(Op.ABS, magnitude);
    Node signOnly = code.apply(Op.AND, code.apply(Op.TO_BITS, sign), signBit);
    return code.apply(Op.FROM_BITS, code.apply(Op.OR, code.apply(Op.TO_BITS, size), signOnly));
  }
}
