package dev.lanewise.jmh.rounding;

import dev.lanewise.Backend;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Title;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to round 16,384 doubles to fp16, with their flags. */
@Headline(value = "mode=NEAREST_EVEN,STOCHASTIC", peers = "float16Loop")
@Title("Rounding to fp16, {mode}")
public class RoundBenchmark {
  /** A rounder in one mode. */
  @State(Scope.Thread)
  public static class Ours {
    @Param public Mode mode;

    private Rounder rounder;

    /** Makes the rounder. */
    @Setup
    public void create() {
      rounder = Rounder.create(Rounding.to(Format.FP16).withMode(mode), Backend.vector());
    }
  }

  /** The conversions of JDK 20. As constants, the handles are inlined and cost nothing. */
  private static final class Float16 {
    static final MethodHandle NARROW = find("floatToFloat16", short.class, float.class);
    static final MethodHandle WIDEN = find("float16ToFloat", float.class, short.class);

    private static MethodHandle find(String name, Class<?> to, Class<?> from) {
      try {
        return MethodHandles.lookup()
            .findStatic(Float.class, name, MethodType.methodType(to, from));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("this peer needs JDK 20 or later", e);
      }
    }
  }

  /** The whole call. */
  @Benchmark
  public void lanewise(Operands data, Ours ours) {
    ours.rounder.round(data.x, data.out, data.flags);
  }

  /** The least that any method must do. */
  @Benchmark
  public void copy(Operands data) {
    System.arraycopy(data.x, 0, data.out, 0, Operands.COUNT);
  }

  /**
   * Through float, which rounds twice, to nearest only and without flags: a peer for time alone.
   */
  @Benchmark
  public void float16Loop(Operands data) throws Throwable {
    double[] x = data.x;
    double[] out = data.out;
    for (int i = 0; i < x.length; i++) {
      out[i] = (float) Float16.WIDEN.invokeExact((short) Float16.NARROW.invokeExact((float) x[i]));
    }
  }
}
