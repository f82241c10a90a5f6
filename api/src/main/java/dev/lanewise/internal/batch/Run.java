package dev.lanewise.internal.batch;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;

/**
 * Consecutive doubles or floats in a caller's array or buffer. A heap buffer is used through its
 * array.
 */
public final class Run {
  private static final double[] NOTHING = {};

  /** An array, or a buffer that shows none. */
  private Object memory = NOTHING;

  /** The caller's own object, where {@link #memory} is a duplicate of it. */
  private Object identity = NOTHING;

  private int offset;
  private int length;

  /** Points this run at a whole array of doubles or floats, or at what remains of such a buffer. */
  public Run set(Object source, String name) {
    memory = Objects.requireNonNull(source, name);
    if (source instanceof Buffer buffer) {
      memory = buffer.hasArray() ? buffer.array() : buffer;
      offset = buffer.position() + (buffer.hasArray() ? buffer.arrayOffset() : 0);
      length = buffer.remaining();
    } else {
      offset = 0;
      length = source instanceof double[] doubles ? doubles.length : ((float[]) source).length;
    }
    identity = memory;
    return this;
  }

  /** Returns a new run, which later changes to a buffer's position or limit leave alone. */
  public static Run of(Object source, String name) {
    Run run = new Run().set(source, name);
    if (run.memory instanceof Buffer buffer) {
      run.memory = buffer.duplicate();
    }
    return run;
  }

  /** Empties this run, so that it keeps none of the caller's memory alive. */
  public void clear() {
    set(NOTHING, "");
  }

  /** Returns the number of elements. */
  public int length() {
    return length;
  }

  /** Throws unless this run has exactly the expected length. */
  public void requireLength(long expected, String name) {
    if (length != expected) {
      throw new IllegalArgumentException(
          name + " has " + length + " elements, but needs " + expected);
    }
  }

  /** Returns a new run over the elements from {@code from} up to {@code to}. */
  public Run range(int from, int to) {
    Run part = new Run();
    part.memory = memory;
    part.identity = identity;
    part.offset = offset + from;
    part.length = to - from;
    return part;
  }

  /** Tells whether the elements are floats. */
  public boolean holdsFloats() {
    return memory instanceof float[] || memory instanceof FloatBuffer;
  }

  /** Tells whether writing would fail. */
  public boolean isReadOnly() {
    return memory instanceof Buffer buffer && buffer.isReadOnly();
  }

  /** Tells of shared memory where Java shows it: in one array, or in one buffer object. */
  public boolean overlaps(Run other) {
    return identity == other.identity
        && Math.max(offset, other.offset) < Math.min(offset + length, other.offset + other.length);
  }

  /** Tells whether two runs overlap without being the same. */
  public boolean straddles(Run other) {
    return overlaps(other) && (offset != other.offset || length != other.length);
  }

  /** Tells whether kernels can work on this run in place. */
  boolean isDoubleArray() {
    return memory instanceof double[];
  }

  /** Returns the caller's array if it is one of doubles, and else the given one. */
  public double[] doublesOr(double[] otherwise) {
    return memory instanceof double[] doubles ? doubles : otherwise;
  }

  /** Returns the place of the first element in the caller's array. */
  public int offset() {
    return offset;
  }

  /** Reads one element. */
  public double get(int index) {
    int at = offset + index;
    if (memory instanceof double[] doubles) {
      return doubles[at];
    }
    if (memory instanceof float[] floats) {
      return floats[at];
    }
    return memory instanceof DoubleBuffer buffer ? buffer.get(at) : ((FloatBuffer) memory).get(at);
  }

  /** Writes one element. */
  public void put(int index, double value) {
    int at = offset + index;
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

  /** Copies elements to a row, from its place {@code start} on. */
  public void read(int index, double[] row, int start, int count) {
    int at = offset + index;
    if (memory instanceof double[] doubles) {
      System.arraycopy(doubles, at, row, start, count);
    } else if (memory instanceof DoubleBuffer buffer) {
      buffer.get(at, row, start, count);
    } else if (memory instanceof float[] floats) {
      for (int i = 0; i < count; i++) {
        row[start + i] = floats[at + i];
      }
    } else {
      for (int i = 0; i < count; i++) {
        row[start + i] = get(index + i);
      }
    }
  }

  /** Copies the first elements of a row into this run. */
  public void write(int index, double[] row, int count) {
    write(index, row, 0, count);
  }

  /** Copies elements of a row, from its place {@code start} on, into this run. */
  void write(int index, double[] row, int start, int count) {
    int at = offset + index;
    if (memory instanceof double[] doubles) {
      System.arraycopy(row, start, doubles, at, count);
    } else if (memory instanceof DoubleBuffer buffer) {
      buffer.put(at, row, start, count);
    } else if (memory instanceof float[] floats) {
      for (int i = 0; i < count; i++) {
        floats[at + i] = (float) row[start + i];
      }
    } else {
      for (int i = 0; i < count; i++) {
        put(index + i, row[start + i]);
      }
    }
  }
}
