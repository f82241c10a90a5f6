package dev.lanewise.internal.memory;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * Reads and writes a {@code double[]}, {@code float[]}, {@link DoubleBuffer} or {@link FloatBuffer}
 * by absolute index. Floats widen exactly, and doubles narrow to the nearest float.
 */
public final class Memory {
  /** The longest array that every JVM can allocate. */
  public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Memory() {}

  /** Reads one number. */
  public static double get(Object memory, int at) {
    if (memory instanceof double[] doubles) {
      return doubles[at];
    }
    if (memory instanceof float[] floats) {
      return floats[at];
    }
    return memory instanceof DoubleBuffer buffer ? buffer.get(at) : ((FloatBuffer) memory).get(at);
  }

  /** Writes one number. */
  public static void put(Object memory, int at, double value) {
    if (memory instanceof double[] doubles) {
      doubles[at] = value;
    } else if (memory instanceof float[] floats) {
      floats[at] = (float) value;
    } else if (memory instanceof DoubleBuffer buffer) {
      buffer.put(at, value);
    } else {
      ((FloatBuffer) memory).put(at, (float) value);
    }
  }

  /** Copies {@code count} consecutive numbers. */
  public static void copy(Object source, int from, Object target, int to, int count) {
    if (source instanceof double[] a && target instanceof double[] b) {
      System.arraycopy(a, from, b, to, count);
    } else if (source instanceof float[] a && target instanceof float[] b) {
      System.arraycopy(a, from, b, to, count);
    } else if (source instanceof float[] a && target instanceof double[] b) {
      widen(a, from, b, to, count);
    } else if (source instanceof double[] a && target instanceof float[] b) {
      narrow(a, from, b, to, count);
    } else if (source instanceof DoubleBuffer a && target instanceof double[] b) {
      a.get(from, b, to, count);
    } else if (source instanceof FloatBuffer a && target instanceof float[] b) {
      a.get(from, b, to, count);
    } else if (source instanceof double[] a && target instanceof DoubleBuffer b) {
      b.put(to, a, from, count);
    } else if (source instanceof float[] a && target instanceof FloatBuffer b) {
      b.put(to, a, from, count);
    } else {
      oneByOne(source, from, 1, target, to, 1, count);
    }
  }

  /** Copies {@code count} numbers that lie at a constant stride on each side. */
  public static void copy(
      Object source, int from, int fromStride, Object target, int to, int toStride, int count) {
    if (fromStride == 1 && toStride == 1) {
      copy(source, from, target, to, count);
    } else if (source instanceof double[] a && target instanceof double[] b) {
      for (int i = 0; i < count; i++) {
        b[to + i * toStride] = a[from + i * fromStride];
      }
    } else if (source instanceof float[] a && target instanceof float[] b) {
      for (int i = 0; i < count; i++) {
        b[to + i * toStride] = a[from + i * fromStride];
      }
    } else {
      oneByOne(source, from, fromStride, target, to, toStride, count);
    }
  }

  private static void widen(float[] source, int from, double[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] = source[from + i];
    }
  }

  private static void narrow(double[] source, int from, float[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] = (float) source[from + i];
    }
  }

  private static void oneByOne(
      Object source, int from, int fromStride, Object target, int to, int toStride, int count) {
    for (int i = 0; i < count; i++) {
      put(target, to + i * toStride, get(source, from + i * fromStride));
    }
  }
}
