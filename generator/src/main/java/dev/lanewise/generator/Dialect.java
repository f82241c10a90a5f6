package dev.lanewise.generator;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of types, constants and operations in one of a kernel's four forms. */
record Dialect(boolean lanes, boolean floats) {
  private static final Pattern OPERAND = Pattern.compile("\\$(\\d+)");

  /** Picks the word for doubles or that for floats. */
  String pick(String forDoubles, String forFloats) {
    return floats ? forFloats : forDoubles;
  }

  String scalarType(Type type) {
    return switch (type) {
      case INT -> "int";
      case LONG -> pick("long", "int");
      case DOUBLE -> pick("double", "float");
      case BOOLEAN -> "boolean";
      case OBJECT -> "var";
    };
  }

  /** Returns the text of a type of the source. */
  String declared(String type) {
    return floats ? type.replaceAll("^double", "float").replaceAll("^long", "int") : type;
  }

  String type(Node node) {
    if (!lanes || !node.perLane) {
      return scalarType(node.type);
    } else if (node.type == Type.BOOLEAN) {
      boolean ofLongs = compared(node) == Type.LONG;
      return "VectorMask<" + (ofLongs ? pick("Long", "Integer") : pick("Double", "Float")) + ">";
    }
    return (node.type == Type.LONG ? pick("Long", "Int") : pick("Double", "Float")) + "Vector";
  }

  String species(Type type) {
    return type == Type.LONG ? pick("LONGS", "INTS") : pick("DOUBLES", "FLOATS");
  }

  /** Returns the type of the values from whose comparison a mask comes. */
  private static Type compared(Node mask) {
    if (mask.op == Op.VARIABLE) {
      return Type.DOUBLE;
    }
    return mask.op.isComparison() ? mask.operand(0).type : compared(mask.operand(0));
  }

  /** Returns the text of a value for a place that takes the type of another. */
  String asTypeOf(Node other, Node value, String text) {
    return lanes
            && value.perLane
            && value.type == Type.BOOLEAN
            && compared(value) != compared(other)
        ? text + ".cast(" + species(compared(other)) + ")"
        : text;
  }

  String literal(Object value) {
    if (value instanceof Long bits) {
      if (floats && bits != bits.intValue()) {
        throw new KernelException(bits + " does not fit an int; name it with byPrecision");
      }
      String hex = floats ? Integer.toHexString(bits.intValue()) : Long.toHexString(bits);
      return (bits > -1024 && bits < 1024 ? bits.toString() : "0x" + hex) + pick("L", "");
    }
    return value instanceof Double x ? real(x) : value.toString();
  }

  private String real(double x) {
    double rounded = floats ? (float) x : x;
    if (Double.isFinite(x) && x != 0 && (Double.isInfinite(rounded) || rounded == 0)) {
      throw new KernelException(x + " does not fit a float; name it with byPrecision");
    } else if (!Double.isFinite(x)) {
      String sign = x > 0 ? "POSITIVE" : "NEGATIVE";
      return pick("Double.", "Float.") + (Double.isNaN(x) ? "NaN" : sign + "_INFINITY");
    }
    boolean plain = Math.abs(x) < 1e6 && x * 64 == Math.rint(x * 64);
    String hex = floats ? Float.toHexString((float) x) : Double.toHexString(x);
    return (plain ? Double.toString(x) : hex) + pick("", "f");
  }

  /** Returns the text of an operation, given that of its operands. */
  String expression(Node node, IntFunction<String> operand) {
    boolean inLanes = lanes && (node.perLane || node.op.isReduction());
    String form = inLanes ? laneForm(node) : scalarForm(node);
    if (floats) {
      form =
          form.replace("Double.doubleToRawLongBits", "Float.floatToRawIntBits")
              .replace("Double.longBitsToDouble", "Float.intBitsToFloat")
              .replace("Math.sqrt", "(float) Math.sqrt")
              .replace("AsLongs", "AsInts")
              .replace("AsDoubles", "AsFloats");
    }
    String template = form.replace("$S", species(node.type)).replace("$T", scalarType(node.type));
    return OPERAND
        .matcher(template)
        .replaceAll(
            found -> {
              String text = operand.apply(Integer.parseInt(found.group(1)));
              boolean enclosed =
                  template.substring(0, found.start()).matches("(.*(\\(|\\[|, ))?")
                      && template.substring(found.end()).matches("([,)\\]].*)?");
              return Matcher.quoteReplacement(enclosed || isAtom(text) ? text : "(" + text + ")");
            });
  }

  private static String scalarForm(Node node) {
    return node.op == Op.MEMBER || node.op == Op.KERNEL ? (String) node.detail : node.op.scalar;
  }

  private String laneForm(Node node) {
    List<Node> operands = node.operands;
    if (node.op == Op.BROADCAST || node.op == Op.ELEMENT) {
      return (node.type == Type.LONG ? type(node) + "." : "") + node.op.lanes;
    } else if (node.op == Op.SELECT && compared(operands.get(0)) != node.type) {
      // The data takes the mask's type, which is free. A cast of the mask is not.
      String there = (node.type == Type.LONG ? Op.FROM_BITS : Op.TO_BITS).lanes.substring(2);
      String back = (node.type == Type.LONG ? Op.TO_BITS : Op.FROM_BITS).lanes.substring(2);
      return "$2" + there + ".blend($1" + there + ", $0)" + back;
    } else if (node.op == Op.COUNT && !floats) {
      // On ARM, JDK 17 does not compile trueCount.
      String sum = "(int) LongVector.zero(LONGS).blend(1, $0.cast(LONGS)).reduceLanes(ADD)";
      return "(WIDTH > 2 ? " + node.op.lanes + " : " + sum + ")";
    } else if (node.type == Type.BOOLEAN && operands.size() == 2) {
      return node.op.lanes.replace("$1", asTypeOf(node, operands.get(1), "$1"));
    }
    return node.op.lanes;
  }

  /** Tells whether a text has no operator outside brackets. */
  private static boolean isAtom(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth == 0 && c == ' ') {
        return false;
      }
    }
    return !text.startsWith("-");
  }
}
