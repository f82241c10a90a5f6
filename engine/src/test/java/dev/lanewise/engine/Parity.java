package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.lanewise.Backend;
import dev.lanewise.engine.lanes.Lanes;
import dev.lanewise.testmatrices.internal.Allocation;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import jdk.incubator.vector.DoubleVector;

/** Holds lanes to the bits of scalar code, both before and after they are compiled. */
public final class Parity {
  /** A call that can be repeated, and the arrays of doubles, floats or bytes that it fills. */
  public record Call(Runnable run, List<?> results) {}

  /** Whether this is an ARM processor. */
  public static final boolean ARM = "aarch64".equals(System.getProperty("os.arch"));

  /** On x86, C2 has no masks of two doubles. Nowhere has it vectors wider than the processor's. */
  private static final boolean ALWAYS_BOXES =
      Lanes.WIDTH > DoubleVector.SPECIES_PREFERRED.length() || (Lanes.WIDTH == 2 && !ARM);

  private static final long REST_NANOS = 700_000_000;

  private Parity() {}

  /**
   * Makes a call for each backend, requires the same results of both, and returns their digest. It
   * should be quick, since lanes repeat it until they allocate nothing, which shows that they are
   * compiled. Where C2 cannot avoid boxing, they repeat it until the compiler has come to rest.
   */
  public static String check(Function<Backend, Call> calls) {
    return check(calls, /* boxesHere= */ false);
  }

  /** As {@link #check(Function)}, for lanes that are known to box on this processor. */
  public static String check(Function<Backend, Call> calls, boolean boxesHere) {
    Call scalar = calls.apply(Backend.scalar());
    Call lanes = calls.apply(Backend.vector());
    scalar.run().run();
    lanes.run().run();
    assertSameBits(scalar.results(), lanes.results());
    if (ALWAYS_BOXES || boxesHere) {
      repeatUntilCompiled(lanes.run());
    } else {
      assertEquals(0, Allocation.whenWarm(lanes.run()), "bytes that compiled lanes allocate");
    }
    assertSameBits(scalar.results(), lanes.results());
    return digest(scalar.results());
  }

  /** Compiled code boxes less, so the rest has come when allocation stays as it is. */
  private static void repeatUntilCompiled(Runnable call) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (long fell = System.nanoTime(); System.nanoTime() - fell < REST_NANOS; ) {
      long before = threads.getCurrentThreadAllocatedBytes();
      call.run();
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      fell = bytes < least ? System.nanoTime() : fell;
      least = Math.min(least, bytes);
    }
  }

  /** Compares arrays bit for bit, except that all NaNs count as one. */
  public static void assertSameBits(List<?> expected, List<?> actual) {
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      int at = bits(expected.get(i)).mismatch(bits(actual.get(i)));
      assertTrue(at < 0, "array " + i + " differs from byte " + at + " on");
    }
  }

  /** Returns the first 64 bits of the arrays' SHA-256, in hexadecimal. */
  public static String digest(List<?> arrays) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      arrays.forEach(array -> sha.update(bits(array)));
      return HexFormat.of().formatHex(sha.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private static ByteBuffer bits(Object array) {
    if (array instanceof double[] doubles) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * doubles.length);
      for (double x : doubles) {
        bytes.putLong(Double.doubleToLongBits(x));
      }
      return bytes.flip();
    } else if (array instanceof float[] floats) {
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * floats.length);
      for (float x : floats) {
        bytes.putInt(Float.floatToIntBits(x));
      }
      return bytes.flip();
    }
    return ByteBuffer.wrap((byte[]) array);
  }
}
