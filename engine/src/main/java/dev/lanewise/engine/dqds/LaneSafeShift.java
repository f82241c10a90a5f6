package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.Group.SIZE;
import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.lanewise.internal.dqds.SafeShift;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@link SafeShift}. Its arguments and result are rows of a group's state. */
final class LaneSafeShift {
  static final int UNIT = Group.STATE;
  static final int LARGEST = UNIT + SIZE;
  static final int OFF_SQUARES = UNIT + 2 * SIZE;
  static final int SQUARES = UNIT + 3 * SIZE;
  static final int FLOOR = UNIT + 4 * SIZE;
  static final int SHIFT = UNIT + 5 * SIZE;

  /** Where the caller's own rows may start. */
  static final int END = UNIT + 6 * SIZE;

  private LaneSafeShift() {}

  /** Writes the bound as the shift, or the floor if the bound is not above it. */
  static void choose(double[] z, int lane, double margin) {
    DoubleVector largest = fromArray(DOUBLES, z, LARGEST + lane);
    DoubleVector offSquares = fromArray(DOUBLES, z, OFF_SQUARES + lane);
    DoubleVector squares = fromArray(DOUBLES, z, SQUARES + lane);
    DoubleVector twiceOff = offSquares.add(offSquares);
    DoubleVector total = squares.fma(broadcast(DOUBLES, margin), squares);
    DoubleVector rest = total.sub(largest.fma(largest, twiceOff)).sqrt();
    DoubleVector half = rest.sub(largest).mul(broadcast(DOUBLES, 0.5));
    VectorMask<Double> clustered =
        half.mul(broadcast(DOUBLES, 8.0)).mul(half.abs()).compare(GT, offSquares);
    VectorMask<Double> definite = rest.mul(largest).compare(GT, offSquares);
    DoubleVector centre =
        broadcast(DOUBLES, 0.0).blend(largest.add(half), definite).blend(largest, clustered);
    DoubleVector squareRadius =
        squares.blend(half.fma(half, offSquares), definite).blend(twiceOff, clustered);
    DoubleVector bound =
        fromArray(DOUBLES, z, UNIT + lane)
            .mul(broadcast(DOUBLES, 1 - margin))
            .div(centre.add(squareRadius.sqrt()));
    DoubleVector floor = fromArray(DOUBLES, z, FLOOR + lane);
    floor.blend(bound, bound.compare(GT, floor)).intoArray(z, SHIFT + lane);
  }
}
