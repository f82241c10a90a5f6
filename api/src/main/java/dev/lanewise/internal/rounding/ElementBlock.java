package dev.lanewise.internal.rounding;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.runtime.Engines;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A run of elements short enough to stay in the first-level cache. No output overlaps an input. */
public final class ElementBlock {
  /** The most elements in a block. */
  public static final int CAPACITY = 1024;

  /** A mark among the flags: the lanes have no final result for this element. */
  public static final int UNFINISHED = 64;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  /** About what scalar code takes for an element. */
  static final int NANOS_EACH = 4;

  /** Shorter blocks end sooner in scalar code than the lanes' passes are set up. */
  private static final int FEW = 16;

  /** In scalar code the loops keep no state, so all threads share them. */
  static final RoundingLoops SCALAR_LOOPS = new RoundingLoops();

  public final Slot x;
  public final Slot y;
  public final Slot z;
  public final Slot out;

  /** The second result of an augmented operation. */
  public final Slot tail;

  /** One byte an element. They are read eight at a time, and so have some slack. */
  public final byte[] flags;

  /** The number of elements. */
  int count;

  /** The kernels for these elements, or null for scalar code. */
  @Nullable RoundingKernels lanes;

  private @Nullable RoundingKernels loaded;

  /** Makes a block whose rows its owner sets. */
  ElementBlock() {
    this(new Chunk(new Counters()), new byte[CAPACITY + Long.BYTES]);
  }

  /** Makes a block of the rows and flags that the driver gives one kernel. */
  ElementBlock(Chunk chunk) {
    this(chunk, chunk.flags);
  }

  private ElementBlock(Chunk chunk, byte[] flags) {
    x = chunk.inputs[0];
    y = chunk.inputs[1];
    z = chunk.inputs[2];
    out = chunk.outputs[0];
    tail = chunk.outputs[1];
    this.flags = flags;
  }

  /** Takes a number of elements, and picks their kernels. */
  void begin(int elements, boolean inLanes) {
    count = elements;
    boolean worthwhile = inLanes && count >= FEW;
    loaded = loaded == null && worthwhile ? Engines.kernel(RoundingKernels.class) : loaded;
    lanes = worthwhile ? loaded : null;
  }

  /** Returns the loops for these elements. */
  RoundingLoops loops() {
    return lanes != null ? lanes.loops() : SCALAR_LOOPS;
  }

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

  /** Adds the elements' flags to those in {@code raised}. */
  void raise(byte[] raised) {
    int whole = count & -Long.BYTES;
    for (int i = 0; i < whole; i += Long.BYTES) {
      long union = (long) EIGHT_BYTES.get(raised, i) | (long) EIGHT_BYTES.get(flags, i);
      EIGHT_BYTES.set(raised, i, union);
    }
    for (int i = whole; i < count; i++) {
      raised[i] |= flags[i];
    }
  }
}
