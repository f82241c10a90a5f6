package dev.lanewise.engine.lanes;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The masks and shuffles that split consecutive vectors into every second or third number, and join
 * them again. Take the numbers as groups of two or three, whose members are its parts.
 */
record Shuffles<E>(VectorSpecies<E> species) {
  /** Marks the lanes in which the given one of three consecutive vectors holds a part. */
  VectorMask<E> holding(int vector, int part) {
    return mask(lane -> (vector * species.length() + lane) % 3 == part);
  }

  /** Sorts one part of three by group, once a blend has collected it. No two share a lane. */
  VectorShuffle<E> byGroup(int part) {
    return VectorShuffle.fromOp(species, group -> (3 * group + part) % species.length());
  }

  /** Undoes {@link #byGroup}. */
  VectorShuffle<E> byLane(int part) {
    int[] groups = new int[species.length()];
    for (int group = 0; group < groups.length; group++) {
      groups[(3 * group + part) % groups.length] = group;
    }
    return VectorShuffle.fromValues(species, groups);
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

  private VectorMask<E> mask(IntPredicate set) {
    long bits = IntStream.range(0, species.length()).filter(set).mapToLong(i -> 1L << i).sum();
    return VectorMask.fromLong(species, bits);
  }
}
