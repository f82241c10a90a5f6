package dev.lanewise.cli.output;

import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.text.ComponentOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the numbers of a result, and packs those parts that are tensors as the input was. */
final class ResultColumns {
  /** Spectra and bases, which are no tensors. */
  private static final Set<String> NEVER_PACKED =
      Set.of("eigenvalues", "eigenvectors", "U", "S", "Vh");

  private final List<String> names;
  private final @Nullable ComponentOrder packing;

  /** Takes the names of the parts, and the packing that is wanted, if any. */
  ResultColumns(List<String> names, @Nullable ComponentOrder packing) {
    this.names = names;
    this.packing = packing;
    if (packing != null && NEVER_PACKED.containsAll(names)) {
      throw new Refusal("--packed is for results that are tensors, such as those of sqrtm");
    }
  }

  /** Returns the results with their tensors packed. */
  ChunkResults pack(ChunkResults results) {
    if (packing == null) {
      return results;
    }
    int[] entries = packing.entries();
    List<Part> parts = new ArrayList<>(results.parts());
    for (int p = 0; p < parts.size(); p++) {
      if (!NEVER_PACKED.contains(names.get(p))) {
        Part whole = parts.get(p);
        double[] packed = new double[results.count() * entries.length];
        for (int i = 0; i < packed.length; i++) {
          packed[i] = whole.values()[whole.start(i / entries.length) + entries[i % entries.length]];
        }
        parts.set(p, new Part(packed, entries.length));
      }
    }
    return new ChunkResults(parts, results.flags());
  }

  /** Returns a name for each number in a part of a given shape, such as U_0_1 or sqrtm_xy. */
  List<String> of(int part, int[] shape) {
    String name = names.get(part) + "_";
    ComponentOrder tensor = NEVER_PACKED.contains(names.get(part)) ? null : packing;
    if (shape.length < 2) {
      return IntStream.range(0, shape[0])
          .mapToObj(i -> name + (tensor == null ? i : tensor.indices(i)))
          .toList();
    }
    return IntStream.range(0, shape[0] * shape[1])
        .mapToObj(i -> name + i / shape[1] + "_" + i % shape[1])
        .toList();
  }
}
