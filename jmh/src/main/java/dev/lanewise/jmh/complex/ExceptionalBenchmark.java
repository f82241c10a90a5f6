package dev.lanewise.jmh.complex;

import static dev.lanewise.jmh.complex.Points.COUNT;

import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.jmh.NativeCall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one element, where some or all of a call's 1,024 lie outside the fast path. */
@OperationsPerInvocation(COUNT)
@SuppressWarnings("NullAway.Init")
public class ExceptionalBenchmark {
  /** By default, the kinds and functions on which glibc is hardest to follow. */
  @State(Scope.Thread)
  public static class Case {
    @Param({"ABS", "SIN", "ATANH"})
    public ComplexFunction function;

    @Param({"ONE_PERCENT", "MIXED", "LOPSIDED", "INFINITE"})
    public Input input;
  }

  /** Our call on split arrays. */
  @State(Scope.Thread)
  public static class Split {

    private Runnable call;

    /** Prepares the call. */
    @Setup
    public void prepare(Case chosen) {
      call = new Points(chosen.input).split(chosen.function);
    }
  }

  /** A C loop. */
  @State(Scope.Thread)
  public static class Glibc {

    private NativeCall call;

    /** Prepares the call. */
    @Setup
    public void prepare(Case chosen) {
      call = new Points(chosen.input).glibc(chosen.function);
    }
  }

  /** Split arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public void lanewise(Split state) {
    state.call.run();
  }

  /** The GNU C Library. */
  @Benchmark
  public void nativeGlibc(Glibc state) {
    state.call.run();
  }
}
