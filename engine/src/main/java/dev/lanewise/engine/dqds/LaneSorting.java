package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.Group.SIZE;
import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** Sorts all lanes at once by Batcher's odd-even merge network, whose steps depend on n alone. */
final class LaneSorting {
  private LaneSorting() {}

  /** Puts each lane's values in descending order. */
  static void sort(Group group) {
    int top = Integer.highestOneBit(group.n - 1);
    for (int p = top; p > 0; p /= 2) {
      order(group, p, 0, p);
      for (int q = top; q > p; q /= 2) {
        order(group, p, p, q - p);
      }
    }
  }

  /** Orders each row i against the row {@code distance} below it, if i & p is {@code bit}. */
  private static void order(Group group, int p, int bit, int distance) {
    int at = group.origin + group.values;
    for (int i = bit; i + distance < group.n; i = ((i + 1) & p) == bit ? i + 1 : i + 1 + p) {
      exchange(group.z, at + i * SIZE, at + (i + distance) * SIZE);
    }
  }

  private static void exchange(double[] values, int upper, int lower) {
    for (int lane = 0; lane < SIZE; lane += WIDTH) {
      DoubleVector a = fromArray(DOUBLES, values, upper + lane);
      DoubleVector b = fromArray(DOUBLES, values, lower + lane);
      VectorMask<Double> swap = a.compare(LT, b);
      a.blend(b, swap).intoArray(values, upper + lane);
      b.blend(a, swap).intoArray(values, lower + lane);
    }
  }
}
