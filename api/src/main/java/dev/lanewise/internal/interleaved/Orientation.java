package dev.lanewise.internal.interleaved;

import dev.lanewise.internal.kernel.Kernel;
import dev.lanewise.internal.kernel.Lane;

/**
 * Makes the first entry of largest magnitude in a vector real and positive. A complex vector's
 * squares must be in range.
 */
@Kernel.Unrolled
public class Orientation {
  /** Orients a real vector of one group. */
  @Kernel
  public void real(double[] w, int vector, int length) {
    removeSign(Entries.at(w, vector, false), length);
  }

  /** Orients a complex vector of one group. */
  @Kernel
  public void complex(double[] w, int vector, int length) {
    removePhase(Entries.at(w, vector, true), length);
  }

  /** Orients a vector within another kernel. */
  public static void orient(Entries x, int length) {
    if (x.complex()) {
      removePhase(x, length);
    } else {
      removeSign(x, length);
    }
  }

  private static void removeSign(Entries x, int length) {
    double largest = x.re(0);
    for (int i = 1; i < length; i++) {
      largest = Math.abs(x.re(i)) > Math.abs(largest) ? x.re(i) : largest;
    }
    double sign = largest < 0 ? -1 : 1;
    for (int i = 0; i < length; i++) {
      x.setResult(i, x.get(i).times(sign));
    }
  }

  /**
   * Rounding can lift an entry of equal magnitude above the chosen one. So that one is marked by an
   * infinity until the others are known, and is then raised by a few ulps if they come too close.
   */
  private static void removePhase(Entries x, int length) {
    Entry largest = x.get(0);
    double wanted = largest.square();
    for (int i = 1; i < length; i++) {
      double square = x.get(i).square();
      largest = x.get(i).where(square > wanted, largest);
      wanted = square > wanted ? square : wanted;
    }
    double size = Math.sqrt(wanted);
    double inverse = 1 / size;
    Entry phase = largest.conjugate().times(inverse);
    double rival = 0;
    for (int i = 0; i < length; i++) {
      boolean chosen = x.get(i).square() == wanted;
      wanted = chosen ? -1 : wanted;
      Entry turned = x.get(i).times(phase);
      double square = chosen ? 0 : turned.square();
      rival = square > rival ? square : rival;
      x.setResult(i, new Entry(Double.POSITIVE_INFINITY, 0, true).where(chosen, turned));
    }
    double lift = (rival * Lane.byPrecision(1 + 0x3p-52, 1 + 0x3p-23f) - size * size) * inverse;
    double pivot = lift > 0 ? size + lift * 0.5 : size;
    for (int i = 0; i < length; i++) {
      x.setRe(i, x.re(i) == Double.POSITIVE_INFINITY ? pivot : x.re(i));
    }
  }
}
