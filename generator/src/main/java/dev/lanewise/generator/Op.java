package dev.lanewise.generator;

/** The operations, each with its text in scalar code and in lanes. $n stands for operand n. */
enum Op {
  CONSTANT("", ""),
  /** A parameter, or a constant that is known only at run time. */
  NAME("", ""),
  /** A value that a loop or a branch reassigns. */
  VARIABLE("", ""),
  /** A field or method of an object that the generator does not look into. */
  MEMBER("", ""),
  /** A call of another kernel. It is the only operation with an effect. */
  KERNEL("", ""),
  BROADCAST("$0", "broadcast($S, $0)"),
  ELEMENT("$0[$1]", "fromArray($S, $0, $1)"),
  CAST("($T) $0", ""),
  ADD("$0 + $1", "$0.add($1)"),
  SUBTRACT("$0 - $1", "$0.sub($1)"),
  MULTIPLY("$0 * $1", "$0.mul($1)"),
  DIVIDE("$0 / $1", "$0.div($1)"),
  REMAINDER("$0 % $1", ""),
  NEGATE("-$0", "$0.neg()"),
  FMA("Fused.fma($0, $1, $2)", "$0.fma($1, $2)"),
  SQRT("Math.sqrt($0)", "$0.sqrt()"),
  ABS("Math.abs($0)", "$0.abs()"),
  MIN("Math.min($0, $1)", "$0.min($1)"),
  MAX("Math.max($0, $1)", "$0.max($1)"),
  TO_BITS("Double.doubleToRawLongBits($0)", "$0.reinterpretAsLongs()"),
  FROM_BITS("Double.longBitsToDouble($0)", "$0.reinterpretAsDoubles()"),
  AND("$0 & $1", "$0.and($1)"),
  OR("$0 | $1", "$0.or($1)"),
  XOR("$0 ^ $1", "$0.lanewise(XOR, $1)"),
  NOT("!$0", "$0.not()"),
  SHIFT_LEFT("$0 << $1", "$0.lanewise(LSHL, $1)"),
  SHIFT_RIGHT("$0 >> $1", "$0.lanewise(ASHR, $1)"),
  SHIFT_RIGHT_UNSIGNED("$0 >>> $1", "$0.lanewise(LSHR, $1)"),
  LESS("$0 < $1", "$0.compare(LT, $1)"),
  AT_MOST("$0 <= $1", "$0.compare(LE, $1)"),
  GREATER("$0 > $1", "$0.compare(GT, $1)"),
  AT_LEAST("$0 >= $1", "$0.compare(GE, $1)"),
  EQUAL("$0 == $1", "$0.compare(EQ, $1)"),
  UNEQUAL("$0 != $1", "$0.compare(NE, $1)"),
  SELECT("$0 ? $1 : $2", "$2.blend($1, $0)"),
  ANY("$0", "$0.anyTrue()"),
  COUNT("$0 ? 1 : 0", "$0.trueCount()");

  final String scalar;

  /** Empty if lanes cannot do it. */
  final String lanes;

  Op(String scalar, String lanes) {
    this.scalar = scalar;
    this.lanes = lanes;
  }

  boolean isComparison() {
    return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
  }

  boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == SHIFT_RIGHT_UNSIGNED;
  }

  /** Tells whether it takes all lanes to one shared value. */
  boolean isReduction() {
    return this == ANY || this == COUNT;
  }
}
