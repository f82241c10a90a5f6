package dev.lanewise.engine.complex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.testmatrices.internal.ComplexPoints;

/** Runs a call on both backends. */
final class Twins {
  private static final double[] SPECIALS = {0, -0.0, 1, -1, 1 / 0.0, -1 / 0.0, Double.NaN};

  final ComplexMath lanes = ComplexMath.create(Backend.vector());
  final ComplexMath scalar = ComplexMath.create(Backend.scalar());

  /** Returns every pair of special values, and then hard points. */
  static double[] points(long seed, int count) {
    double[] parts = ComplexPoints.hard(seed, count);
    for (int i = 0; i < Math.min(count, SPECIALS.length * SPECIALS.length); i++) {
      parts[2 * i] = SPECIALS[i / SPECIALS.length];
      parts[2 * i + 1] = SPECIALS[i % SPECIALS.length];
    }
    return parts;
  }

  /** Runs the scalar call first, so {@code out} may be {@code in}. Returns the flags. */
  Flags assertAgree(
      ComplexFunction function, ComplexArray in, ComplexArray out, ComplexArray expected) {
    Flags expectedFlags = Flags.allocate(in.size());
    Flags flags = Flags.allocate(in.size());
    scalar.apply(function, in, expected, expectedFlags);
    lanes.apply(function, in, out, flags);
    for (int i = 0; i < in.size(); i++) {
      assertEquals(expected.get(i), out.get(i), function + " of element " + i);
    }
    assertArrayEquals(expectedFlags.toByteArray(), flags.toByteArray(), function.name());
    return flags;
  }

  static ComplexArray blank(int count) {
    return ComplexArray.split(new double[count], new double[count]);
  }
}
