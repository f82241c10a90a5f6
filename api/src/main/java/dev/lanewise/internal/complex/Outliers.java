package dev.lanewise.internal.complex;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Finishes the elements of a chunk that lie outside a domain. Special values go first, in loops
 * without a call, which take half the time.
 */
final class Outliers {
  private final Formula formula;
  private final Evaluator evaluator;
  private final int[] places = new int[ComplexKernel.BLOCK];

  /** First the vectors that hold outliers, and then each outlier's entry in the table. */
  private final int[] work = new int[ComplexKernel.BLOCK];

  private @Nullable SpecialValues specials;

  Outliers(Formula formula, Evaluator evaluator) {
    this.formula = formula;
    this.evaluator = evaluator;
  }

  void handleAll(Chunk chunk) {
    for (int i = 0; i < chunk.count; i++) {
      places[i] = i;
    }
    finish(chunk, chunk.count);
  }

  /** Finishes the elements for which x + iy is outside the domain. */
  void handle(DomainScan screen, Domain domain, Slot x, Slot y, Chunk chunk) {
    int vectors = screen.findOutside(domain, x, y, work, chunk.count);
    int listed = 0;
    for (int k = 0; k < vectors; k++) {
      int end = Math.min(work[k] + screen.width(), chunk.count);
      for (int i = work[k]; i < end; i++) {
        places[listed] = i;
        listed += Domain.contains(domain, x.array[x.offset + i], y.array[y.offset + i]) ? 0 : 1;
      }
    }
    finish(chunk, listed);
  }

  private void finish(Chunk chunk, int listed) {
    int left =
        listed == 0 || formula.isBinary() || formula.isArithmetic()
            ? listed
            : lookUp(chunk, listed);
    Slot x = chunk.inputs[0];
    Slot y = chunk.inputs[1];
    for (int k = 0; k < left; k++) {
      int i = places[k];
      loadSecond(chunk, i);
      chunk.flags[i] = evaluator.handle(x.array[x.offset + i], y.array[y.offset + i]);
      store(chunk, i, evaluator.re(), evaluator.im());
    }
  }

  /** Finishes those that the table covers, and returns how many are left on the list. */
  private int lookUp(Chunk chunk, int listed) {
    specials = specials != null ? specials : new SpecialValues(formula);
    SpecialValues table = specials;
    Slot x = chunk.inputs[0];
    Slot y = chunk.inputs[1];
    for (int k = 0; k < listed; k++) {
      work[k] = table.find(x.array[x.offset + places[k]], y.array[y.offset + places[k]]);
    }
    int left = 0;
    for (int k = 0; k < listed; k++) {
      int entry = work[k];
      if (entry < 0) {
        places[left++] = places[k];
      } else {
        chunk.flags[places[k]] = table.flags[entry];
        store(chunk, places[k], table.re[entry], table.im[entry]);
      }
    }
    return left;
  }

  /** Gives the evaluator an element's second operand, if there is one. */
  void loadSecond(Chunk chunk, int i) {
    if (formula.isBinary()) {
      Slot u = chunk.inputs[2];
      Slot v = chunk.inputs[3];
      evaluator.setSecond(u.array[u.offset + i], v.array[v.offset + i]);
    }
  }

  private void store(Chunk chunk, int i, double re, double im) {
    chunk.outputs[0].array[chunk.outputs[0].offset + i] = re;
    if (!formula.isReal()) {
      chunk.outputs[1].array[chunk.outputs[1].offset + i] = im;
    }
  }
}
