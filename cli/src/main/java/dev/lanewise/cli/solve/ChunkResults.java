package dev.lanewise.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** What consecutive problems yield: the same parts for each, and a byte of flags. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ChunkResults(List<Part> parts, byte[] flags) {
  /** Returns the number of problems. */
  public int count() {
    return flags.length;
  }

  /** Adds flags to the first problems, and returns these results. */
  ChunkResults raise(byte[] more) {
    for (int i = 0; i < more.length; i++) {
      flags[i] |= more[i];
    }
    return this;
  }

  /** Returns one or more results, of which the i-th is {@code index(i)} of {@code source(i)}. */
  static ChunkResults gather(int count, IntFunction<ChunkResults> source, IntUnaryOperator index) {
    List<Part> parts = new ArrayList<>();
    for (int p = 0; p < source.apply(0).parts.size(); p++) {
      int part = p;
      Part to = Part.ragged(count, i -> source.apply(i).parts.get(part).shape(index.applyAsInt(i)));
      for (int i = 0; i < count; i++) {
        Part from = source.apply(i).parts.get(part);
        int length = to.start(i + 1) - to.start(i);
        System.arraycopy(
            from.values(), from.start(index.applyAsInt(i)), to.values(), to.start(i), length);
      }
      parts.add(to);
    }
    byte[] flags = new byte[count];
    for (int i = 0; i < count; i++) {
      flags[i] = source.apply(i).flags[index.applyAsInt(i)];
    }
    return new ChunkResults(parts, flags);
  }
}
