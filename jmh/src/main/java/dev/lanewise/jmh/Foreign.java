package dev.lanewise.jmh;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The foreign-function API of JDK 22, reached by reflection since we compile for Java 17. */
final class Foreign {
  private Foreign() {}

  /** Returns the {@code MemorySegment} behind a direct buffer. */
  static Object segment(ByteBuffer buffer) {
    return call("MemorySegment", null, "ofBuffer", buffer);
  }

  /** Loads a library for good, and returns its {@code SymbolLookup}. */
  static Object open(Path library) {
    return call("SymbolLookup", null, "libraryLookup", library, call("Arena", null, "global"));
  }

  /** Returns a handle to a function that takes arguments like these and returns an int. */
  static MethodHandle downcall(Object library, String function, Object[] arguments) {
    Object address =
        ((Optional<?>) call("SymbolLookup", library, "find", function))
            .orElseThrow(() -> new IllegalArgumentException("no C function " + function));
    Object layouts = Array.newInstance(type("MemoryLayout"), arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      Array.set(layouts, i, layout(arguments[i]));
    }
    Object descriptor = call("FunctionDescriptor", null, "of", layout(0), layouts);
    Object linker = call("Linker", null, "nativeLinker");
    Object options = Array.newInstance(type("Linker$Option"), 0);
    return (MethodHandle) call("Linker", linker, "downcallHandle", address, descriptor, options);
  }

  private static Object layout(Object argument) {
    String name =
        argument instanceof Integer
            ? "JAVA_INT"
            : argument instanceof Double ? "JAVA_DOUBLE" : "ADDRESS";
    try {
      return type("ValueLayout").getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("no layout " + name, e);
    }
  }

  private static Object call(
      String type, @Nullable Object target, String name, Object... arguments) {
    Method method =
        Arrays.stream(type(type).getMethods())
            .filter(m -> m.getName().equals(name) && accepts(m.getParameterTypes(), arguments))
            .findFirst()
            .orElseThrow();
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + "." + name + " failed", e);
    }
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    boolean accepts = types.length == arguments.length;
    for (int i = 0; accepts && i < types.length; i++) {
      accepts = types[i].isInstance(arguments[i]);
    }
    return accepts;
  }

  private static Class<?> type(String name) {
    try {
      return Class.forName("java.lang.foreign." + name);
    } catch (ClassNotFoundException e) {
      throw new MissingPeerException("set JAVA_HOME to JDK 22 or later");
    }
  }
}
