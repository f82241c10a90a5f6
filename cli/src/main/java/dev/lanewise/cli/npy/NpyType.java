package dev.lanewise.cli.npy;

import java.nio.ByteBuffer;

/** The types of array element that can be read. Complex ones are pairs of a real type. */
public enum NpyType {
  BOOL("b1"),
  INT8("i1"),
  INT16("i2"),
  INT32("i4"),
  INT64("i8"),
  UINT8("u1"),
  UINT16("u2"),
  UINT32("u4"),
  UINT64("u8"),
  FLOAT16("f2"),
  FLOAT32("f4"),
  FLOAT64("f8"),
  COMPLEX64("c8"),
  COMPLEX128("c16");

  final String code;
  private final int size;

  NpyType(String code) {
    this.code = code;
    size = Integer.parseInt(code.substring(1));
  }

  /** Returns the bytes in one element. */
  public int size() {
    return size;
  }

  /** Returns the real numbers in one element. */
  public int parts() {
    return code.charAt(0) == 'c' ? 2 : 1;
  }

  /** Tells whether the real numbers are in single precision. */
  public boolean isSingle() {
    return this == FLOAT32 || this == COMPLEX64;
  }

  /** Tells whether the elements are unsigned integers. */
  public boolean isUnsigned() {
    return code.charAt(0) == 'u';
  }

  /** Returns the spacing of this type's numbers near 1. Integers count as doubles. */
  public double epsilon() {
    return this == FLOAT16 ? 0x1p-10 : isSingle() ? 0x1p-23 : 0x1p-52;
  }

  /** Converts the real numbers at the start of a buffer, each to the nearest double. */
  void decode(ByteBuffer bytes, double[] target, int offset, int count) {
    if (this == FLOAT64 || this == COMPLEX128) {
      bytes.asDoubleBuffer().get(target, offset, count);
      return;
    }
    int step = size / parts();
    for (int i = 0; i < count; i++) {
      target[offset + i] = decode(bytes, i * step);
    }
  }

  /** Converts one real number. */
  double decode(ByteBuffer bytes, int at) {
    return switch (this) {
      case BOOL -> bytes.get(at) != 0 ? 1 : 0;
      case INT8 -> bytes.get(at);
      case INT16 -> bytes.getShort(at);
      case INT32 -> bytes.getInt(at);
      case INT64 -> (double) bytes.getLong(at);
      case UINT8 -> Byte.toUnsignedInt(bytes.get(at));
      case UINT16 -> bytes.getChar(at);
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
      case UINT64 -> unsigned(bytes.getLong(at));
      case FLOAT16 -> half(bytes.getShort(at));
      case FLOAT32, COMPLEX64 -> bytes.getFloat(at);
      case FLOAT64, COMPLEX128 -> bytes.getDouble(at);
    };
  }

  /** Returns the double nearest an unsigned integer. Each half is exact, so it rounds once. */
  public static double unsigned(long bits) {
    return (double) (bits >>> Integer.SIZE) * 0x1p32 + (double) (bits & 0xffffffffL);
  }

  /** IEEE binary16 has a sign, five bits of exponent biased by 15, and ten of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude;
    if (exponent == 0x1f) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      magnitude = Math.scalb(exponent == 0 ? 2.0 * fraction : fraction + 0x1p10, exponent - 25);
    }
    return bits < 0 ? -magnitude : magnitude;
  }
}
