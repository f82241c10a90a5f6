package dev.lanewise.internal.complex;

import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.kernel.Kernel;

/**
 * Each function's fast path as a loop over a chunk. Outside its domain the results mean nothing.
 * Sine, tangent and their inverses run as the hyperbolic ones, with the rows exchanged.
 */
public class FastPaths {
  private final Abs abs = new Abs();
  private final Arg arg = new Arg();
  private final Sqrt sqrt = new Sqrt();
  private final Exp exp = new Exp();
  private final Log log = new Log();
  private final Cos cos = new Cos();
  private final Sinh sinh = new Sinh();
  private final Cosh cosh = new Cosh();
  private final Tanh tanh = new Tanh();
  private final Asin asin = new Asin();
  private final Acos acos = new Acos();
  private final Acosh acosh = new Acosh();
  private final Atanh atanh = new Atanh();
  private final Expm1 expm1 = new Expm1();
  private final Log1p log1p = new Log1p();
  private final Log10 log10 = new Log10();
  private final Componentwise.Conjugate conjugate = new Componentwise.Conjugate();
  private final FromPolar polar = new FromPolar();
  private final Componentwise.Add add = new Componentwise.Add();
  private final Componentwise.Subtract subtract = new Componentwise.Subtract();
  private final Multiply multiply = new Multiply();
  private final Divide divide = new Divide();
  private final Pow pow = new Pow();

  /** Runs one function on the rows x, y, u and v, and fills the rows re and im. */
  interface Loop {
    void run(Slot[] in, Slot re, Slot im, int count);
  }

  /**
   * Each function gets a class of its own, since C2 would box if it inlined them all in one place.
   */
  final Loop loop(Formula formula) {
    return switch (formula) {
      case ABS -> (in, re, im, n) -> abs(in[0], in[1], re, n);
      case ARG -> (in, re, im, n) -> arg(in[0], in[1], re, n);
      case SQRT -> (in, re, im, n) -> sqrt(in[0], in[1], re, im, n);
      case EXP -> (in, re, im, n) -> exp(in[0], in[1], re, im, n);
      case LOG -> (in, re, im, n) -> log(in[0], in[1], re, im, n);
      case COS -> (in, re, im, n) -> cos(in[0], in[1], re, im, n);
      case SINH -> (in, re, im, n) -> sinh(in[0], in[1], re, im, n);
      case COSH -> (in, re, im, n) -> cosh(in[0], in[1], re, im, n);
      case TANH -> (in, re, im, n) -> tanh(in[0], in[1], re, im, n);
      case ASIN -> (in, re, im, n) -> asin(in[0], in[1], re, im, n);
      case ACOS -> (in, re, im, n) -> acos(in[0], in[1], re, im, n);
      case ACOSH -> (in, re, im, n) -> acosh(in[0], in[1], re, im, n);
      case ATANH -> (in, re, im, n) -> atanh(in[0], in[1], re, im, n);
      case EXPM1 -> (in, re, im, n) -> expm1(in[0], in[1], re, im, n);
      case LOG1P -> (in, re, im, n) -> log1p(in[0], in[1], re, im, n);
      case LOG10 -> (in, re, im, n) -> log10(in[0], in[1], re, im, n);
      case CONJUGATE -> (in, re, im, n) -> conjugate(in[0], in[1], re, im, n);
      case POLAR -> (in, re, im, n) -> polar(in[0], in[1], re, im, n);
      case SIN -> (in, re, im, n) -> sinh(in[1], in[0], im, re, n);
      case TAN -> (in, re, im, n) -> tanh(in[1], in[0], im, re, n);
      case ASINH -> (in, re, im, n) -> asin(in[1], in[0], im, re, n);
      case ATAN -> (in, re, im, n) -> atanh(in[1], in[0], im, re, n);
      case ADD -> (in, re, im, n) -> add(in[0], in[1], in[2], in[3], re, im, n);
      case SUBTRACT -> (in, re, im, n) -> subtract(in[0], in[1], in[2], in[3], re, im, n);
      case MULTIPLY -> (in, re, im, n) -> multiply(in[0], in[1], in[2], in[3], re, im, n);
      case DIVIDE -> (in, re, im, n) -> divide(in[0], in[1], in[2], in[3], re, im, n);
      case POW -> (in, re, im, n) -> pow(in[0], in[1], in[2], in[3], re, im, n);
    };
  }

  @Kernel
  public void abs(Slot x, Slot y, Slot re, int count) {
    real(abs, x, y, re, count);
  }

  @Kernel(pass = 36, block = 256)
  public void arg(Slot x, Slot y, Slot re, int count) {
    real(arg, x, y, re, count);
  }

  @Kernel(pass = 36, block = 256)
  public void sqrt(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(sqrt, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void exp(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(exp, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void log(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(log, x, y, re, im, count);
  }

  @Kernel(pass = 30, block = 256)
  public void cos(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(cos, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void sinh(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(sinh, x, y, re, im, count);
  }

  @Kernel(pass = 30, block = 256)
  public void cosh(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(cosh, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void tanh(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(tanh, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void asin(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(asin, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void acos(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(acos, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void acosh(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(acosh, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void atanh(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(atanh, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void expm1(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(expm1, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void log1p(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(log1p, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void log10(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(log10, x, y, re, im, count);
  }

  @Kernel
  public void conjugate(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(conjugate, x, y, re, im, count);
  }

  @Kernel(pass = 36, block = 256)
  public void polar(Slot x, Slot y, Slot re, Slot im, int count) {
    unary(polar, x, y, re, im, count);
  }

  @Kernel
  public void add(Slot x, Slot y, Slot u, Slot v, Slot re, Slot im, int count) {
    binary(add, x, y, u, v, re, im, count);
  }

  @Kernel
  public void subtract(Slot x, Slot y, Slot u, Slot v, Slot re, Slot im, int count) {
    binary(subtract, x, y, u, v, re, im, count);
  }

  @Kernel
  public void multiply(Slot x, Slot y, Slot u, Slot v, Slot re, Slot im, int count) {
    binary(multiply, x, y, u, v, re, im, count);
  }

  @Kernel
  public void divide(Slot x, Slot y, Slot u, Slot v, Slot re, Slot im, int count) {
    binary(divide, x, y, u, v, re, im, count);
  }

  @Kernel(pass = 36, block = 128)
  public void pow(Slot x, Slot y, Slot u, Slot v, Slot re, Slot im, int count) {
    binary(pow, x, y, u, v, re, im, count);
  }

  private static void real(Elementary function, Slot x, Slot y, Slot re, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      function.enable(x.array[x.offset + lane], y.array[y.offset + lane]);
      re.array[re.offset + lane] = function.re;
    }
  }

  private static void unary(Elementary function, Slot x, Slot y, Slot re, Slot im, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      function.enable(x.array[x.offset + lane], y.array[y.offset + lane]);
      re.array[re.offset + lane] = function.re;
      im.array[im.offset + lane] = function.im;
    }
  }

  private static void binary(
      Elementary function, Slot x, Slot y, Slot u, Slot v, Slot re, Slot im, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      function.u = u.array[u.offset + lane];
      function.v = v.array[v.offset + lane];
      function.enable(x.array[x.offset + lane], y.array[y.offset + lane]);
      re.array[re.offset + lane] = function.re;
      im.array[im.offset + lane] = function.im;
    }
  }
}
