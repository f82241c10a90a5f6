package dev.lanewise.jmh;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.IdentityHashMap;

/**
 * One call of a C function that loops over a whole batch, with its arguments bound. Arrays are
 * copied to native memory once, so that a peer pays for neither copies nor calls from Java.
 *
 * <p>It needs JDK 22 or later and a compiler. Threads may not share a call.
 */
public final class NativeCall {
  private static final int CACHE_LINE = 64;

  private final IdentityHashMap<Object, ByteBuffer> copies = new IdentityHashMap<>();
  private final String function;
  private final MethodHandle handle;

  /**
   * Compiles a C or C++ file and binds one of its functions, which returns an {@code int}: 0 for
   * success.
   *
   * @param owner a class in the package that holds the file as a resource
   * @param file its name, and then any compiler options, as in "eigen.cpp -DORDER=3"
   * @param arguments each an {@code int}, a {@code double}, or an array of those or of floats
   */
  public NativeCall(Class<?> owner, String file, String function, Object... arguments) {
    this.function = function;
    Object[] values = arguments.clone();
    for (int i = 0; i < values.length; i++) {
      if (values[i].getClass().isArray()) {
        values[i] = Foreign.segment(copies.computeIfAbsent(values[i], NativeCall::copy));
      }
    }
    MethodHandle unbound = Foreign.downcall(NativeLibrary.load(owner, file), function, values);
    handle = MethodHandles.insertArguments(unbound, 0, values);
  }

  /** Calls the function, and throws unless it returns 0. */
  public void run() {
    int status;
    try {
      status = (int) handle.invokeExact();
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call " + function, e);
    }
    if (status != 0) {
      throw new IllegalStateException(function + " returned " + status);
    }
  }

  /** Overwrites an array of doubles or floats with what its native copy holds, and returns it. */
  public <A> A fetch(A argument) {
    ByteBuffer copy = copies.get(argument);
    if (copy == null) {
      throw new IllegalArgumentException("the array is no argument of " + function);
    }
    if (argument instanceof float[] floats) {
      copy.asFloatBuffer().get(floats);
    } else {
      copy.asDoubleBuffer().get((double[]) argument);
    }
    return argument;
  }

  private static ByteBuffer copy(Object array) {
    ByteBuffer copy;
    if (array instanceof double[] doubles) {
      copy = allocate(doubles.length, Double.BYTES);
      copy.asDoubleBuffer().put(doubles);
    } else if (array instanceof float[] floats) {
      copy = allocate(floats.length, Float.BYTES);
      copy.asFloatBuffer().put(floats);
    } else {
      int[] ints = (int[]) array;
      copy = allocate(ints.length, Integer.BYTES);
      copy.asIntBuffer().put(ints);
    }
    return copy;
  }

  private static ByteBuffer allocate(int length, int size) {
    return ByteBuffer.allocateDirect(Math.multiplyExact(length, size) + 2 * CACHE_LINE)
        .alignedSlice(CACHE_LINE)
        .order(ByteOrder.nativeOrder());
  }
}
