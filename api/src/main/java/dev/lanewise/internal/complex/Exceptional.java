package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.ComplexKernels.BLOCK;

/**
 * The elements of a block that lie outside the fast path's domain. Special values go first, in
 * loops without a call, which take half the time.
 */
final class Exceptional {
  /** How many there are in each vector, as the lanes' screen counts them. */
  final int[] inEachVector;

  private final Row x;
  private final Row y;
  private final Row re;
  private final Row im;
  private final int width;
  private final int[] places = new int[BLOCK];
  private final int[] entries = new int[BLOCK];
  private int listed;

  /** Takes the rows of arguments and results, and the number of lanes. */
  Exceptional(Row x, Row y, Row re, Row im, int width) {
    this.x = x;
    this.y = y;
    this.re = re;
    this.im = im;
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
        found += domain.contains(x.get(i), y.get(i)) ? 0 : 1;
      }
    }
  }

  /** Finishes those that the table covers, and takes them off the list. */
  void lookUp(SpecialValues specials, byte[] flags) {
    for (int k = 0; k < listed; k++) {
      entries[k] = specials.find(x.get(places[k]), y.get(places[k]));
    }
    int left = 0;
    for (int k = 0; k < listed; k++) {
      int i = places[k];
      int entry = entries[k];
      if (entry < 0) {
        places[left++] = i;
      } else {
        flags[i] = specials.flags[entry];
        re.set(i, specials.re[entry]);
        im.set(i, specials.im[entry]);
      }
    }
    listed = left;
  }

  /** Finishes the rest in the handler. */
  void handle(Evaluator evaluator, byte[] flags) {
    for (int k = 0; k < listed; k++) {
      int i = places[k];
      flags[i] = evaluator.handle(x.get(i), y.get(i));
      re.set(i, evaluator.re());
      im.set(i, evaluator.im());
    }
  }
}
