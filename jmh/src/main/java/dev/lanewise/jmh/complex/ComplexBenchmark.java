package dev.lanewise.jmh.complex;

import static dev.lanewise.jmh.complex.Points.COUNT;

import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.Title;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one element, in a call on 1,024 ordinary doubles with flags. */
@Headline(
    value = "function=SQRT,EXP,LOG,ASIN",
    peers = {"nativeGlibc", "nativeLibmvec"})
@OperationsPerInvocation(COUNT)
@SuppressWarnings("NullAway.Init")
@Title("Complex {function}")
public class ComplexBenchmark {
  /** Our call on split arrays. */
  @State(Scope.Thread)
  public static class Split {
    @Param public ComplexFunction function;

    private Runnable call;

    /** Prepares the call. */
    @Setup
    public void prepare() {
      call = new Points(Input.ORDINARY).split(function);
    }

    /** Measures the error. */
    @TearDown
    public void noteError() {
      Points hard = Points.hard();
      hard.split(function).run();
      hard.noteError(function);
    }
  }

  /** Our call on pairs. Moving them counts most in the cheapest functions. */
  @State(Scope.Thread)
  public static class Interleaved {
    @Param({"ABS", "SQRT", "EXP", "SIN"})
    public ComplexFunction function;

    private Runnable call;

    /** Prepares the call. */
    @Setup
    public void prepare() {
      call = new Points(Input.ORDINARY).interleaved(function);
    }
  }

  /** A C loop. */
  @State(Scope.Thread)
  public static class Glibc {
    @Param public ComplexFunction function;

    private NativeCall call;

    /** Prepares the call. */
    @Setup
    public void prepare() {
      call = new Points(Input.ORDINARY).glibc(function);
    }

    /** Measures the error. */
    @TearDown
    public void noteError() {
      Points hard = Points.hard();
      hard.noteError(function, hard.glibc(function));
    }
  }

  /** A C loop in SIMD lanes. */
  @State(Scope.Thread)
  public static class Libmvec {
    @Param public ComplexFunction function;

    private NativeCall call;

    /** Prepares the call. */
    @Setup
    public void prepare() {
      call = new Points(Input.ORDINARY).libmvec(function);
    }

    /** Measures the error. */
    @TearDown
    public void noteError() {
      Points hard = Points.hard();
      hard.noteError(function, hard.libmvec(function));
    }
  }

  /** The points for a loop in Java. */
  @State(Scope.Thread)
  public static class Commons {
    @Param public ComplexFunction function;

    private final Points points = new Points(Input.ORDINARY);

    /** Measures the error. */
    @TearDown
    public void noteError() {
      Points hard = Points.hard();
      apply(commons(function), hard);
      hard.noteError(function);
    }
  }

  /** Split arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public void lanewise(Split state) {
    state.call.run();
  }

  /** Interleaved arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public void lanewiseInterleaved(Interleaved state) {
    state.call.run();
  }

  /** The GNU C Library. */
  @Benchmark
  public void nativeGlibc(Glibc state) {
    state.call.run();
  }

  /** Textbook formulas on glibc's vector functions. */
  @Benchmark
  public void nativeLibmvec(Libmvec state) {
    state.call.run();
  }

  /** Apache Commons Numbers. A fork meets one function, so C2 inlines the call. */
  @Benchmark
  public void commonsNumbers(Commons state) {
    apply(commons(state.function), state.points);
  }

  private static void apply(UnaryOperator<Complex> function, Points points) {
    for (int i = 0; i < COUNT; i++) {
      Complex w = function.apply(Complex.ofCartesian(points.x[i], points.y[i]));
      points.re[i] = w.getReal();
      points.im[i] = w.getImaginary();
    }
  }

  private static UnaryOperator<Complex> commons(ComplexFunction function) {
    return switch (function) {
      case ABS -> z -> Complex.ofCartesian(z.abs(), 0);
      case ARG -> z -> Complex.ofCartesian(z.arg(), 0);
      case SQRT -> Complex::sqrt;
      case EXP -> Complex::exp;
      case LOG -> Complex::log;
      case SIN -> Complex::sin;
      case COS -> Complex::cos;
      case TAN -> Complex::tan;
      case SINH -> Complex::sinh;
      case COSH -> Complex::cosh;
      case TANH -> Complex::tanh;
      case ASIN -> Complex::asin;
      case ACOS -> Complex::acos;
      case ATAN -> Complex::atan;
      case ASINH -> Complex::asinh;
      case ACOSH -> Complex::acosh;
      case ATANH -> Complex::atanh;
      case EXPM1 -> z -> z.exp().subtract(1);
      case LOG1P -> z -> z.add(1).log();
      case LOG10 -> Complex::log10;
      case CONJUGATE -> Complex::conj;
    };
  }
}
