package dev.lanewise.internal.rounding;

import dev.lanewise.internal.batch.Slot;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A run of elements short enough to stay in the first-level cache. No output overlaps an input. */
public final class Block {
  /** The most elements in a block. */
  public static final int CAPACITY = 1024;

  /** A mark among the flags: the lanes have no final result for this element. */
  public static final int UNFINISHED = 64;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  public final Slot x = new Slot();
  public final Slot y = new Slot();
  public final Slot z = new Slot();
  public final Slot out = new Slot();

  /** The second result of an augmented operation. */
  public final Slot tail = new Slot();

  /** One byte an element. They are read eight at a time, hence the slack. */
  public final byte[] flags = new byte[CAPACITY + Long.BYTES];

  /** The number of elements. */
  int count;

  /** Returns the first unfinished element from {@code from} on, or at least {@code end}. */
  int nextMarked(int from, int end) {
    for (int i = from; i < end; i += Long.BYTES) {
      long hits = (long) EIGHT_BYTES.get(flags, i) & UNFINISHED * EACH_BYTE;
      if (hits != 0) {
        return i + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
      }
    }
    return end;
  }

  /** Adds the elements' flags to those that begin at {@code raised[from]}. */
  void raise(byte[] raised, int from) {
    int whole = count & -Long.BYTES;
    for (int i = 0; i < whole; i += Long.BYTES) {
      long union = (long) EIGHT_BYTES.get(raised, from + i) | (long) EIGHT_BYTES.get(flags, i);
      EIGHT_BYTES.set(raised, from + i, union);
    }
    for (int i = whole; i < count; i++) {
      raised[from + i] |= flags[i];
    }
  }
}
