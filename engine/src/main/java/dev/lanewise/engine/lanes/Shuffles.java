package dev.lanewise.engine.lanes;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The masks and shuffles that split consecutive vectors into every second, third or fourth number,
 * and join them again. Take the numbers as groups of that size, whose members are its parts.
 */
record Shuffles<E>(VectorSpecies<E> species) {
  /** Marks the lanes in which the given one of three consecutive vectors holds a part. */
  VectorMask<E> holding(int vector, int part) {
    return mask(lane -> (vector * species.length() + lane) % 3 == part);
  }

  /**
   * Sorts one part of three or four by group, once blends have collected it. For four, the k-th
   * vector was first rotated by k lanes.
   */
  VectorShuffle<E> byGroup(int parts, int part) {
    int lanes = species.length();
    return VectorShuffle.fromOp(
        species, group -> (parts * group + part + (parts == 4 ? 4 * group / lanes : 0)) % lanes);
  }

  /** Undoes a permutation. */
  VectorShuffle<E> inverse(VectorShuffle<E> shuffle) {
    int[] lanes = new int[species.length()];
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[shuffle.laneSource(lane)] = lane;
    }
    return VectorShuffle.fromValues(species, lanes);
  }

  /** Gives each lane the number from so many lanes above, cyclically. */
  VectorShuffle<E> rotation(int distance) {
    return VectorShuffle.fromOp(species, lane -> Math.floorMod(lane + distance, species.length()));
  }

  /** Marks the odd lanes. */
  VectorMask<E> odd() {
    return mask(lane -> lane % 2 == 1);
  }

  /** Marks the back half. */
  VectorMask<E> back() {
    return mask(lane -> 2 * lane >= species.length());
  }

  /** Moves one part of two from its pairs to each half of a vector. */
  VectorShuffle<E> fromPairs(int part) {
    return VectorShuffle.fromOp(species, lane -> (2 * lane + part) % species.length());
  }

  /** Moves one half of a vector to both lanes of each pair. */
  VectorShuffle<E> toPairs(int half) {
    return VectorShuffle.fromOp(species, lane -> (half * species.length() + lane) / 2);
  }

  VectorMask<E> mask(IntPredicate set) {
    long bits = IntStream.range(0, species.length()).filter(set).mapToLong(i -> 1L << i).sum();
    return VectorMask.fromLong(species, bits);
  }
}
