package dev.lanewise;

import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.flags.FlaggedResults;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The flags of each element of a call, their sticky summary, and the policy for raised flags.
 *
 * <p>Each call overwrites the flags of its elements and adds them to the summary, which only {@link
 * #clear} resets. A new instance is quiet: it records and does nothing else. {@link #trap} and
 * {@link #substitute} change that.
 *
 * <p>Threads may not share an instance.
 */
public final class Flags {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private final byte[] bytes;

  @SuppressWarnings("UnusedVariable") // FlagAccess reads it, which keeps it out of the public API.
  private final FlagSink sink = new Sink();

  private int summary;
  private int trapped;
  private int substituted;
  private @Nullable Substitution substitution;

  private Flags(int count) {
    bytes = new byte[count];
  }

  /** Returns clear, quiet flags for calls of exactly {@code count} elements. */
  public static Flags allocate(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count is negative: " + count);
    }
    return new Flags(count);
  }

  /**
   * Makes later calls throw {@link FlagException} if an element raises one of the given flags. This
   * replaces any earlier choice, so no arguments turn trapping off.
   *
   * @return this instance
   */
  public Flags trap(Flag... flags) {
    trapped = maskOf(flags);
    return this;
  }

  /**
   * Makes later calls pass each element that raises one of the given flags through {@code handler}.
   * The flags stay raised, and traps come afterwards. This replaces any earlier choice, so no flags
   * turn substitution off.
   *
   * @return this instance
   */
  public Flags substitute(Substitution handler, Flag... flags) {
    substitution = Objects.requireNonNull(handler, "handler");
    substituted = maskOf(flags);
    return this;
  }

  /** Returns the number of elements. */
  public int size() {
    return bytes.length;
  }

  /** Tells whether any flag was raised since the last {@link #clear}. */
  public boolean any() {
    return summary != 0;
  }

  /** Tells whether {@code flag} was raised since the last {@link #clear}. */
  public boolean any(Flag flag) {
    return (summary & flag.bit()) != 0;
  }

  /** Returns the flags raised since the last {@link #clear}. */
  public Set<Flag> summary() {
    return setOf(summary);
  }

  /** Tells whether an element raised {@code flag} in the latest call. */
  public boolean isRaised(int index, Flag flag) {
    return (bytes[index] & flag.bit()) != 0;
  }

  /** Returns an element's flags from the latest call. */
  public Set<Flag> get(int index) {
    return setOf(bytes[index]);
  }

  /** Returns an element's flags from the latest call, as a sum of {@link Flag#bit}. */
  public byte bits(int index) {
    return bytes[index];
  }

  /** Returns a copy of every element's {@link #bits}. */
  public byte[] toByteArray() {
    return bytes.clone();
  }

  /** Returns, ascending, the elements that raised {@code flag} in the latest call. */
  public int[] indicesOf(Flag flag) {
    IntArrayList indices = new IntArrayList();
    for (int i = 0; i < bytes.length; i++) {
      if (isRaised(i, flag)) {
        indices.add(i);
      }
    }
    return indices.toArray();
  }

  /** Lowers all flags and the summary. The policy stays. */
  public void clear() {
    Arrays.fill(bytes, (byte) 0);
    summary = 0;
  }

  @Override
  public String toString() {
    return "Flags" + summary() + " over " + size() + " elements";
  }

  static Set<Flag> setOf(int bits) {
    Set<Flag> set = EnumSet.allOf(Flag.class);
    set.removeIf(flag -> (bits & flag.bit()) == 0);
    return Collections.unmodifiableSet(set);
  }

  private static int maskOf(Flag... flags) {
    int mask = 0;
    for (Flag flag : flags) {
      mask |= flag.bit();
    }
    return mask;
  }

  private final class Sink implements FlagSink {
    @Override
    public byte[] bytes() {
      return bytes;
    }

    @Override
    public void finish(FlaggedResults results) {
      int raised = union();
      summary |= raised;
      if (substitution != null && (raised & substituted) != 0) {
        replace(substitution, results);
      }
      if ((raised & trapped) != 0) {
        int first = 0;
        while ((bytes[first] & trapped) == 0) {
          first++;
        }
        throw new FlagException(first, bytes[first]);
      }
    }

    /** Joins four words before each OR into the total, which must wait for the one before. */
    private int union() {
      long union = 0;
      int whole = bytes.length & -32;
      for (int i = 0; i < whole; i += 32) {
        union |= (word(i) | word(i + 8)) | (word(i + 16) | word(i + 24));
      }
      for (int i = whole; i < bytes.length; i++) {
        union |= bytes[i];
      }
      union |= union >>> 32;
      union |= union >>> 16;
      return (int) (union | union >>> 8) & 0xff;
    }

    private long word(int at) {
      return (long) EIGHT_BYTES.get(bytes, at);
    }

    private void replace(Substitution handler, FlaggedResults results) {
      for (int i = 0; i < bytes.length; i++) {
        if ((bytes[i] & substituted) != 0) {
          Set<Flag> raised = get(i);
          for (int part = 0; part < results.parts(i); part++) {
            results.set(i, part, handler.replace(i, part, results.get(i, part), raised));
          }
        }
      }
    }
  }
}
