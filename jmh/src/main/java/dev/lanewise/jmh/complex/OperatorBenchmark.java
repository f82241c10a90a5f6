package dev.lanewise.jmh.complex;

import static dev.lanewise.jmh.complex.Points.COUNT;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.complex.ComplexOperator;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.Title;
import java.util.Locale;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one element, in a call on 1,024 pairs of ordinary doubles with flags. */
@Headline(
    value = "operator=POW",
    peers = {"nativeGlibc", "nativeLibmvec"})
@OperationsPerInvocation(COUNT)
@SuppressWarnings("NullAway.Init")
@Title("Complex {operator}")
public class OperatorBenchmark {
  /** The operator and its operands. */
  @State(Scope.Thread)
  public static class Case {
    @Param({"MULTIPLY", "DIVIDE", "POW"})
    public ComplexOperator operator;

    private Points z = new Points(Input.ORDINARY);
    private final double[] u = new SplittableRandom(2).doubles(COUNT, -10, 10).toArray();
    private final double[] v = new SplittableRandom(3).doubles(COUNT, -10, 10).toArray();

    private String name() {
      return operator.name().toLowerCase(Locale.ROOT);
    }

    private NativeCall bind(String file, String loop) {
      return new NativeCall(Points.class, file, loop, COUNT, z.x, z.y, u, v, z.re, z.im);
    }

    /** Makes the first operands hard. */
    private Case hardened() {
      z = Points.hard();
      return this;
    }

    private void noteError() {
      z.noteError(" -DF=" + name() + " -DOPERATOR", u, v);
    }

    private void noteError(NativeCall call) {
      z.fetch(call);
      noteError();
    }
  }

  /** Our call on split arrays. */
  @State(Scope.Thread)
  public static class Split {
    private Runnable call;

    /** Waits for the compiler, as a service would. */
    @Setup
    public void prepare(Case chosen) {
      ComplexMath math = ComplexMath.create(Backend.vector()).warmUp(chosen.operator);
      ComplexArray z = ComplexArray.split(chosen.z.x, chosen.z.y);
      ComplexArray w = ComplexArray.split(chosen.u, chosen.v);
      ComplexArray out = ComplexArray.split(chosen.z.re, chosen.z.im);
      Flags flags = Flags.allocate(COUNT);
      call = () -> math.apply(chosen.operator, z, w, out, flags);
    }

    /** Measures the error. */
    @TearDown
    public void noteError(Case chosen) {
      prepare(chosen.hardened());
      call.run();
      chosen.noteError();
    }
  }

  /** A C loop. */
  @State(Scope.Thread)
  public static class Glibc {
    private NativeCall call;

    /** Prepares the call. */
    @Setup
    public void prepare(Case chosen) {
      call = chosen.bind("peers.c", "c" + chosen.name() + "_loop");
    }

    /** Measures the error. */
    @TearDown
    public void noteError(Case chosen) {
      prepare(chosen.hardened());
      chosen.noteError(call);
    }
  }

  /** A C loop in SIMD lanes. */
  @State(Scope.Thread)
  public static class Libmvec {
    private NativeCall call;

    /** Prepares the call. */
    @Setup
    public void prepare(Case chosen) {
      call = chosen.bind(Points.formulas() + " -DOPERATOR=" + chosen.name(), "loop");
    }

    /** Measures the error. */
    @TearDown
    public void noteError(Case chosen) {
      prepare(chosen.hardened());
      chosen.noteError(call);
    }
  }

  /** Split arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public void lanewise(Split state) {
    state.call.run();
  }

  /** C's own operators, and the GNU C Library's power. */
  @Benchmark
  public void nativeGlibc(Glibc state) {
    state.call.run();
  }

  /** Textbook formulas in SIMD lanes, which guard against neither overflow nor cancellation. */
  @Benchmark
  public void nativeLibmvec(Libmvec state) {
    state.call.run();
  }
}
