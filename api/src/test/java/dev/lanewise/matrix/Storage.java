package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.memory.Memory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Memory in one of many layouts, with a view of it and its own arithmetic to find each number. */
final class Storage {
  enum Kind {
    ROW_MAJOR,
    COLUMN_MAJOR,
    RECORDS,
    BACKWARD,
    PROBLEMS_LAST,
    COMPONENTS,
    DIRECT,
    DIRECT_RECORDS,
    LOWER
  }

  /** What memory holds where the view does not reach. */
  private static final double FILLER = -77;

  final ArrayView view;
  private final int count;
  private final int size;
  private final int length;
  private final Object[] memories;
  private final IntBinaryOperator index;

  /** Takes the shape (count, n), or (count, rows, columns). Only symmetric matrices are packed. */
  Storage(Kind wanted, boolean floats, boolean symmetric, int... shape) {
    count = shape[0];
    int rows = shape.length == 3 ? shape[1] : 1;
    int columns = shape[shape.length - 1];
    size = rows * columns;
    boolean possible = wanted == Kind.LOWER ? symmetric : size > 0;
    Kind kind = possible ? wanted : Kind.ROW_MAJOR;
    length = count * (size + 3) + 5;
    memories = new Object[kind == Kind.COMPONENTS ? size : 1];
    Arrays.setAll(memories, k -> memory(floats, kind.name().startsWith("DIRECT")));
    int[] at =
        switch (kind) {
          case COLUMN_MAJOR -> new int[] {1, size, 1, rows};
          case RECORDS, DIRECT_RECORDS -> new int[] {2, size + 3, columns, 1};
          case BACKWARD -> new int[] {count * size - 1, -size, -columns, -1};
          case PROBLEMS_LAST -> new int[] {0, 1, columns * count, count};
          default -> new int[] {3, size, columns, 1};
        };
    if (kind == Kind.COMPONENTS) {
      index = (p, c) -> p;
      view =
          (floats
                  ? ArrayView.components(Arrays.copyOf(memories, size, float[][].class))
                  : ArrayView.components(Arrays.copyOf(memories, size, double[][].class)))
              .range(0, count)
              .reshape(shape);
    } else if (kind == Kind.LOWER) {
      int half = rows * (rows + 1) / 2;
      index = (p, c) -> p * half + triangle(c / rows, c % rows);
      view = strided(0, new int[] {count, half}, new int[] {half, 1}).packedLower();
    } else {
      index = (p, c) -> at[0] + p * at[1] + c / columns * at[2] + c % columns * at[3];
      int[] strides = shape.length == 3 ? Arrays.copyOfRange(at, 1, 4) : new int[] {at[1], at[3]};
      view = strided(at[0], shape, strides);
    }
  }

  private static int triangle(int i, int j) {
    return i < j ? triangle(j, i) : i * (i + 1) / 2 + j;
  }

  private Object memory(boolean floats, boolean direct) {
    Object memory = floats ? new float[length] : new double[length];
    if (direct) {
      ByteBuffer bytes = ByteBuffer.allocateDirect(8 * length).order(ByteOrder.nativeOrder());
      memory = floats ? bytes.asFloatBuffer() : bytes.asDoubleBuffer();
    }
    Memory.copy(new double[] {FILLER}, 0, 0, memory, 0, 1, length);
    return memory;
  }

  private ArrayView strided(int offset, int[] shape, int[] strides) {
    Object memory = memories[0];
    if (memory instanceof double[] doubles) {
      return ArrayView.strided(doubles, offset, shape, strides);
    } else if (memory instanceof float[] floats) {
      return ArrayView.strided(floats, offset, shape, strides);
    }
    return memory instanceof DoubleBuffer buffer
        ? ArrayView.strided(buffer, offset, shape, strides)
        : ArrayView.strided((FloatBuffer) memory, offset, shape, strides);
  }

  /** Stores row-major numbers. Of a packed matrix the lower triangle comes last, and stays. */
  Storage fill(double[] numbers) {
    for (int k = 0; k < count * size; k++) {
      Memory.put(memories[k % size % memories.length], place(k), numbers[k]);
    }
    return this;
  }

  /** Returns the numbers in row-major order. */
  double[] numbers() {
    return IntStream.range(0, count * size)
        .mapToDouble(k -> Memory.get(memories[k % size % memories.length], place(k)))
        .toArray();
  }

  /** Tells whether nothing was written outside the view, and overwrites all within. */
  boolean isOtherwiseUntouched() {
    double[] filler = new double[count * size];
    Arrays.fill(filler, FILLER);
    fill(filler);
    return Arrays.stream(memories)
        .allMatch(
            memory -> IntStream.range(0, length).allMatch(i -> Memory.get(memory, i) == FILLER));
  }

  private int place(int k) {
    return index.applyAsInt(k / size, k % size);
  }
}
