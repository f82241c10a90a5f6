package dev.lanewise.cli.solve;

import dev.lanewise.Flag;
import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.input.Matrices.ThreeDiagonals;
import java.util.function.IntUnaryOperator;

/** Rounds numbers to floats in place, and flags the problems that leave the range of floats. */
final class FloatRounding {
  private FloatRounding() {}

  /** Rounds matrices, and returns the flags of each. */
  static byte[] round(Matrices matrices) {
    byte[] flags = new byte[matrices.count()];
    if (matrices instanceof Bands bands) {
      round(bands.d(), i -> bands.orders()[i], flags);
      round(bands.e(), i -> bands.orders()[i] - 1, flags);
    } else if (matrices instanceof ThreeDiagonals three) {
      flags[0] = (byte) (round(three.lower()) | round(three.diagonal()) | round(three.upper()));
    } else {
      double[] a = matrices instanceof Complex z ? z.a() : ((Dense) matrices).a();
      int size = a.length / Math.max(1, flags.length);
      round(a, i -> size, flags);
    }
    return flags;
  }

  /** Rounds the numbers of one problem, and returns its flags. */
  static int round(double[] numbers) {
    return round(numbers, 0, numbers.length);
  }

  private static void round(double[] numbers, IntUnaryOperator sizes, byte[] flags) {
    int start = 0;
    for (int problem = 0; problem < flags.length; problem++) {
      int end = start + sizes.applyAsInt(problem);
      flags[problem] |= (byte) round(numbers, start, end);
      start = end;
    }
  }

  private static int round(double[] numbers, int from, int to) {
    int flags = 0;
    for (int i = from; i < to; i++) {
      double x = numbers[i];
      numbers[i] = (float) x;
      double size = Math.abs(numbers[i]);
      if ((size < Float.MIN_NORMAL || size > Float.MAX_VALUE) && numbers[i] != x) {
        flags |= (size < 1 ? Flag.UNDERFLOW : Flag.OVERFLOW).bit();
      }
    }
    return flags;
  }
}
