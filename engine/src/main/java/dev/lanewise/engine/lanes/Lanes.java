package dev.lanewise.engine.lanes;

import java.util.function.IntConsumer;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape of this JVM. C2 compiles vector code well only for a constant species. */
public final class Lanes {
  /** The system property that overrides the CPU's preferred width. */
  public static final String BITS_PROPERTY = "lanewise.vector.bits";

  public static final VectorSpecies<Double> DOUBLES = species();
  public static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
  public static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
  public static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);

  /** Whether there are 32 vector registers, as with AVX-512 and on ARM, rather than 16. */
  public static final boolean MANY_REGISTERS =
      DOUBLES.vectorBitSize() == 512 || "aarch64".equals(System.getProperty("os.arch"));

  /** The number of doubles in a vector. */
  public static final int WIDTH = DOUBLES.length();

  private Lanes() {}

  /** Loads one vector. */
  public static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(DOUBLES, array, index);
  }

  /** Returns {@code value} in every lane. */
  public static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }

  /**
   * Returns {@code bits} in every lane. Only shifts may take a plain long: JDK 17 has one profile
   * for all operations that do, and a mixed one can make it box.
   */
  public static LongVector allBits(long bits) {
    return LongVector.broadcast(LONGS, bits);
  }

  /**
   * If C2 inlines several vector loops into one caller, it runs out of budget and boxes vectors. So
   * hand-written ones go through this call, which meets three classes or more and is never inlined.
   */
  public static IntConsumer alone(IntConsumer loop) {
    IntConsumer[] steps = {n -> {}, n -> {}, loop};
    return count -> {
      for (IntConsumer step : steps) {
        step.accept(count);
      }
    };
  }

  private static VectorSpecies<Double> species() {
    String bits = System.getProperty(BITS_PROPERTY);
    return bits == null
        ? DoubleVector.SPECIES_PREFERRED
        : VectorSpecies.of(double.class, VectorShape.forBitSize(Integer.parseInt(bits)));
  }
}
