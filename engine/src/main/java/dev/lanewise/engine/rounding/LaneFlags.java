package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.allBits;
import static dev.lanewise.internal.flags.FlagBits.INEXACT;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.L2S;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2B;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanewise.internal.rounding.ElementBlock;
import dev.lanewise.internal.rounding.RoundingPlan;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Finds flags in lanes of 16 bits. In lanes of 64, that would cost more than the rounding.
 *
 * <p>A kernel leaves a note of 16 bits for each element, and a later pass turns four vectors of
 * notes into bytes at a time. That pass may write nonsense for a few elements beyond the count.
 */
final class LaneFlags {
  private static final int DROPPED = Long.SIZE - Short.SIZE;
  private static final int SIGN = Short.SIZE - 1;
  private static final VectorSpecies<Short> SHORTS = DOUBLES.withLanes(short.class);
  private static final VectorSpecies<Byte> BYTES = species(byte.class, SHORTS.length() * Byte.SIZE);

  /** Holds one vector's notes. No shape is shorter than 64 bits, so zeros may follow them. */
  private static final VectorSpecies<Short> NOTES =
      species(short.class, Math.max(Long.SIZE, WIDTH * Short.SIZE));

  private final short[] notes = new short[ElementBlock.CAPACITY + NOTES.length()];
  private boolean mayBeHuge;

  /** Returns flags in every lane. They travel as doubles, whose masks then need no cast. */
  static DoubleVector literal(int flags) {
    return allBits(flags).reinterpretAsDoubles();
  }

  /** Notes the leading bits of the exact magnitude, under a minus sign if the result differs. */
  void noteRounding(int index, DoubleVector exact, DoubleVector result) {
    LongVector bits = exact.reinterpretAsLongs();
    // Any bit that differs carries into the sign.
    LongVector carried =
        bits.lanewise(XOR, result.reinterpretAsLongs()).add(allBits(Long.MAX_VALUE));
    put(index, bits.bitwiseBlend(carried, Long.MIN_VALUE).lanewise(LSHR, DROPPED));
  }

  /** Sets the flags of inexact and tiny results, from the notes of {@link #noteRounding}. */
  void raiseRoundings(RoundingPlan plan, byte[] flags, int count) {
    short tiny = leadingBits(plan.tiny);
    short tinyFlags = (short) plan.tinyFlags;
    ShortVector greatest = ShortVector.broadcast(SHORTS, (short) 0);
    for (int i = 0; i < count; i += SHORTS.length()) {
      ShortVector note = ShortVector.fromArray(SHORTS, notes, i);
      ShortVector size = note.and(Short.MAX_VALUE);
      // A sign that is spread over its lane serves as a mask. JDK 17 compares and blends slowly.
      ShortVector ifInexact = size.sub(tiny).lanewise(ASHR, SIGN).and(tinyFlags).or(INEXACT);
      narrow(note.lanewise(ASHR, SIGN).and(ifInexact)).intoArray(flags, i);
      greatest = greatest.max(size);
    }
    mayBeHuge = greatest.compare(GE, leadingBits(plan.huge)).anyTrue();
  }

  /**
   * Is false only if the latest {@link #raiseRoundings} met nothing beyond {@link
   * RoundingPlan#huge}.
   */
  boolean mayBeHuge() {
    return mayBeHuge;
  }

  /** Notes flags that were blended from {@linkplain #literal literals}. */
  void noteLiterals(int index, DoubleVector flags) {
    put(index, flags.reinterpretAsLongs());
  }

  /** Adds the flags of {@link #noteLiterals} to those already raised. */
  void raiseLiterals(byte[] flags, int count) {
    for (int i = 0; i < count; i += SHORTS.length()) {
      narrow(ShortVector.fromArray(SHORTS, notes, i))
          .or(ByteVector.fromArray(BYTES, flags, i))
          .intoArray(flags, i);
    }
  }

  private void put(int index, LongVector note) {
    ((ShortVector) note.convertShape(L2S, NOTES, 0)).intoArray(notes, index);
  }

  private static ByteVector narrow(ShortVector flags) {
    return (ByteVector) flags.convertShape(S2B, BYTES, 0);
  }

  private static short leadingBits(double x) {
    return (short) (Double.doubleToRawLongBits(x) >>> DROPPED);
  }

  private static <E> VectorSpecies<E> species(Class<E> type, int bits) {
    return VectorSpecies.of(type, VectorShape.forBitSize(bits));
  }
}
