package dev.lanewise.engine.rounding;

import dev.lanewise.Flags;
import dev.lanewise.rounding.Augmented;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import dev.lanewise.rounding.Underflow;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Runs every operation that has lane code on hard operands, and records results and flags. */
final class RoundingWorkload {
  static final List<Rounding> OPTIONS =
      List.of(
          Rounding.to(Format.FP16),
          Rounding.to(Format.E4M3).withBitFlips(0.5),
          Rounding.to(Format.BFLOAT16).withSubnormals(false).withSaturation(true),
          Rounding.to(Format.E4M3FNUZ).withUnderflow(Underflow.CHOP).withBitFlips(0.5),
          Rounding.to(Format.E2M1),
          Rounding.to(Format.custom(51, 1023)),
          Rounding.to(Format.FP32).withExponentLimit(false).withBitFlips(0.1).withSeed(5));

  private static final double[] SPECIAL = {
    0, 1, Double.POSITIVE_INFINITY, Double.NaN, Double.MAX_VALUE
  };
  private static final int[] CENTRES = {
    0, 0, 0, 0, -8, -24, 8, 15, -53, -130, -450, -900, -1050, 510, 1020
  };

  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] tame;
  private final double[] row;
  private final double[] out;
  private final double[] tail;
  private final float[] floats;
  private final Flags flags;
  private final Flags one = Flags.allocate(1);
  private int recorded;

  /** The results of the latest run, each followed by its flags. */
  final double[] record;

  RoundingWorkload(int count) {
    SplittableRandom random = new SplittableRandom(count);
    x = DoubleStream.generate(() -> operand(random)).limit(count).toArray();
    y = DoubleStream.generate(() -> operand(random)).limit(count).toArray();
    z =
        IntStream.range(0, count)
            .mapToDouble(i -> i % 3 == 0 ? -x[i] * y[i] : operand(random))
            .toArray();
    tame = DoubleStream.generate(() -> random.nextDouble() - 0.5).limit(count).toArray();
    row = new double[] {0.3};
    out = new double[count];
    tail = new double[count];
    floats = new float[count];
    flags = Flags.allocate(count);
    record = new double[18 * count];
  }

  private static double operand(SplittableRandom random) {
    long fraction = (random.nextLong() >>> 12) & (-1L << random.nextInt(53));
    int exponent = CENTRES[random.nextInt(CENTRES.length)] + random.nextInt(7) - 3;
    double drawn = Math.scalb(1 + (fraction + random.nextInt(3) - 1) * 0x1p-52, exponent);
    double magnitude = random.nextInt(8) == 0 ? SPECIAL[random.nextInt(SPECIAL.length)] : drawn;
    return random.nextBoolean() ? magnitude : -magnitude;
  }

  void run(Rounder rounder) {
    recorded = 0;
    System.arraycopy(x, 0, out, 0, x.length);
    rounder.round(out, out, flags);
    absorb(out);
    rounder.add(x, y, out, flags);
    absorb(out);
    rounder.subtract(x, y, out, flags);
    absorb(out);
    rounder.multiply(x, y, out, flags);
    absorb(out);
    rounder.divide(x, y, out, flags);
    absorb(out);
    rounder.sqrt(x, out, flags);
    absorb(out);
    rounder.fma(x, y, z, out, flags);
    absorb(out);
    rounder.matrixProduct(1, 1, x.length, row, x, out, flags);
    absorb(out);
    for (int i = 0; i < x.length; i++) {
      floats[i] = (float) x[i];
    }
    rounder.round(floats, floats, flags);
    for (int i = 0; i < x.length; i++) {
      out[i] = floats[i];
    }
    absorb(out);
  }

  void run(Augmented augmented) {
    recorded = 0;
    augmented.add(x, y, out, tail, flags);
    absorb(out);
    absorb(tail);
    augmented.subtract(x, y, out, tail, flags);
    absorb(out);
    absorb(tail);
    augmented.multiply(x, y, out, tail, flags);
    absorb(out);
    absorb(tail);
    record[recorded++] = augmented.sum(x, one);
    record[recorded++] = augmented.sum(tame, one);
    record[recorded++] = augmented.dot(tame, tame, one);
  }

  private void absorb(double[] results) {
    for (int i = 0; i < results.length; i++) {
      record[recorded++] = results[i];
      record[recorded++] = flags.bits(i);
    }
  }
}
