package dev.lanewise.jmh.complex;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.jmh.MissingPeerException;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.Notes;
import dev.lanewise.testmatrices.internal.ComplexPoints;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** The arguments of one call, room for its results, and the call itself for us and for glibc. */
final class Points {
  static final int COUNT = 1024;

  private static final List<Input> KINDS = List.copyOf(EnumSet.range(Input.HUGE, Input.NAN));

  final double[] x = new double[COUNT];
  final double[] y = new double[COUNT];
  final double[] re = new double[COUNT];
  final double[] im = new double[COUNT];

  Points(Input input) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < COUNT; i++) {
      boolean mixed = input == Input.MIXED || (input == Input.ONE_PERCENT && i % 100 == 99);
      Input kind = mixed ? KINDS.get(random.nextInt(KINDS.size())) : input;
      boolean real = random.nextBoolean();
      x[i] = random.nextDouble(-10, 10) * (real ? kind.factor : kind.otherFactor);
      y[i] = random.nextDouble(-10, 10) * (real ? kind.otherFactor : kind.factor);
    }
  }

  Runnable split(ComplexFunction function) {
    return call(function, ComplexArray.split(x, y), ComplexArray.split(re, im));
  }

  Runnable interleaved(ComplexFunction function) {
    double[] parts = new double[2 * COUNT];
    for (int i = 0; i < COUNT; i++) {
      parts[2 * i] = x[i];
      parts[2 * i + 1] = y[i];
    }
    return call(
        function, ComplexArray.interleaved(parts), ComplexArray.interleaved(new double[2 * COUNT]));
  }

  /** Binds a C loop over the points. */
  NativeCall glibc(ComplexFunction function) {
    String loop = "c" + function.name().toLowerCase(Locale.ROOT) + "_loop";
    return new NativeCall(Points.class, "peers.c", loop, COUNT, x, y, re, im);
  }

  /** Binds the textbook formula, in a C loop that runs in SIMD lanes. */
  NativeCall libmvec(ComplexFunction function) {
    return new NativeCall(Points.class, formulas() + macro(function), "loop", COUNT, x, y, re, im);
  }

  /** Returns the file of textbook formulas, and the options that put them in lanes. */
  static String formulas() {
    String width =
        System.getProperty("os.arch").equals("amd64") ? " -mprefer-vector-width=512" : "";
    return "formulas.c -fopenmp-simd -fno-builtin -fno-trapping-math -lmvec" + width;
  }

  /** Returns points near the axes, the branch points and the thresholds, and at any exponent. */
  static Points hard() {
    Points points = new Points(Input.ORDINARY);
    double[] parts = ComplexPoints.hard(1, COUNT);
    Arrays.setAll(points.x, i -> parts[2 * i]);
    Arrays.setAll(points.y, i -> parts[2 * i + 1]);
    return points;
  }

  /** Runs a native call on these points, and notes its error. */
  void noteError(ComplexFunction function, NativeCall call) {
    fetch(call);
    noteError(function);
  }

  /** Runs a native call on these points, and copies its results here. */
  void fetch(NativeCall call) {
    call.run();
    call.fetch(re);
    call.fetch(im);
  }

  /** Notes the results' worst error, if this machine can run the oracle, which is native. */
  void noteError(ComplexFunction function) {
    noteError(macro(function), x, y);
  }

  /** Does so for the oracle's given macros, with the second operands of an operator. */
  void noteError(String macros, double[] u, double[] v) {
    double[] error = new double[1];
    try {
      NativeCall oracle =
          new NativeCall(
              Points.class, "error.c" + macros, "worst", COUNT, x, y, u, v, re, im, error);
      oracle.run();
      Notes.error(oracle.fetch(error)[0]);
    } catch (MissingPeerException e) {
      Notes.write("");
    }
  }

  private static String macro(ComplexFunction function) {
    return " -DF=" + function.name().toLowerCase(Locale.ROOT);
  }

  /** Waits for the compiler first, as a service would. */
  private Runnable call(ComplexFunction function, ComplexArray in, ComplexArray out) {
    ComplexMath math = ComplexMath.create(Backend.vector()).warmUp(function);
    Flags flags = Flags.allocate(COUNT);
    return switch (function) {
      case ABS -> () -> math.abs(in, re, flags);
      case ARG -> () -> math.arg(in, re, flags);
      default -> () -> math.apply(function, in, out, flags);
    };
  }
}
