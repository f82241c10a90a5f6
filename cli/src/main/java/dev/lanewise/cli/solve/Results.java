package dev.lanewise.cli.solve;

import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** What consecutive problems yield: the same parts for each, and a byte of flags. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Results(List<Part> parts, byte[] flags) {
  /** Returns the number of problems. */
  public int count() {
    return flags.length;
  }

  /** Makes room for the whole results of matrices, and has a call fill each part's array. */
  static Results of(Operation operation, Matrices matrices, BiConsumer<double[][], Flags> call) {
    List<Part> parts = operation.allocate(matrices);
    double[][] arrays = new double[parts.size()][];
    Arrays.setAll(arrays, p -> parts.get(p).values());
    Flags flags = Flags.allocate(matrices.count());
    call.accept(arrays, flags);
    return new Results(parts, flags.toByteArray());
  }

  /** Returns one or more results, of which the i-th is {@code index(i)} of {@code source(i)}. */
  static Results gather(int count, IntFunction<Results> source, IntUnaryOperator index) {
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
    return new Results(parts, flags);
  }
}
