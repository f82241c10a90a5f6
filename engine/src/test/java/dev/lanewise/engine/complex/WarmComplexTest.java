package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.Twins.blank;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Flags;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.testmatrices.internal.Allocation;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarmComplexTest {
  private static final int COUNT = 500;

  private final Twins twins = new Twins();
  private final ComplexArray in = ComplexArray.interleaved(Twins.points(4, COUNT));
  private final Flags flags = Flags.allocate(COUNT);

  @ParameterizedTest
  @EnumSource
  void compiledCodeAllocatesNothingAndGivesTheSameBits(ComplexFunction function) {
    ComplexArray out = ComplexArray.interleaved(new double[2 * COUNT]);
    assertEquals(0, Allocation.whenWarm(() -> twins.lanes.apply(function, in, out, flags)));
    assertEquals(0, Allocation.whenWarm(() -> twins.scalar.apply(function, in, out, flags)));
    int many = 10_000;
    twins.assertAgree(
        function, ComplexArray.interleaved(Twins.points(5, many)), blank(many), blank(many));
  }

  @Test
  void aWarmedInstanceWritesRealResultsToABufferWithoutAllocating() {
    ComplexMath math = ComplexMath.create().warmUp(ComplexFunction.ABS);
    DoubleBuffer out = ByteBuffer.allocateDirect(COUNT * Double.BYTES).asDoubleBuffer();
    assertEquals(0, Allocation.whenWarm(() -> math.abs(in, out, flags)));
    for (int i = 0; i < COUNT; i++) {
      assertEquals(in.get(i).abs(), out.get(i));
    }
  }
}
