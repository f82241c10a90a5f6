package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.ComplexKernels.BLOCK;

/**
 * The elements of a block that lie outside the fast path's domain. Special values go first, in
 * loops without a call, which take half the time.
 */
final class Exceptional {
  /** How many there are in each vector, as the lanes' screen counts them. */
  final int[] inEachVector;

  private final Block z;
  private final Block w;
  private final int width;
  private final int[] places = new int[BLOCK];
  private final int[] entries = new int[BLOCK];
  private int listed;

  /** Takes the blocks of arguments and results, and the number of lanes. */
  Exceptional(Block z, Block w, int width) {
    this.z = z;
    this.w = w;
    this.width = width;
    inEachVector = new int[BLOCK / width];
  }

  /** Finds them among the first {@code count} elements, given their total. */
  void list(Domain domain, int total, int count) {
    listed = total;
    if (total == count) {
      for (int i = 0; i < count; i++) {
        places[i] = i;
      }
      return;
    }
    for (int found = 0, vector = 0; found < total; vector++) {
      for (int i = vector * width, end = found + inEachVector[vector]; found < end; i++) {
        places[found] = i;
        found += domain.contains(z.re.get(i), z.im.get(i)) ? 0 : 1;
      }
    }
  }

  /** Finishes those that the table covers, and takes them off the list. */
  void lookUp(SpecialValues specials, byte[] flags, int from) {
    for (int k = 0; k < listed; k++) {
      entries[k] = specials.find(z.re.get(places[k]), z.im.get(places[k]));
    }
    int left = 0;
    for (int k = 0; k < listed; k++) {
      int i = places[k];
      int entry = entries[k];
      if (entry < 0) {
        places[left++] = i;
      } else {
        flags[from + i] = specials.flags[entry];
        w.re.set(i, specials.re[entry]);
        w.im.set(i, specials.im[entry]);
      }
    }
    listed = left;
  }

  /** Finishes the rest in the handler. */
  void handle(Evaluator evaluator, byte[] flags, int from) {
    for (int k = 0; k < listed; k++) {
      int i = places[k];
      flags[from + i] = evaluator.handle(z.re.get(i), z.im.get(i));
      w.re.set(i, evaluator.re());
      w.im.set(i, evaluator.im());
    }
  }
}
