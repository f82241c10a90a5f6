package dev.lanewise.internal.complex;

import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.kernel.Kernel;

/** Tests whole rows of points x + iy against a domain. */
public class DomainScan {
  /** Returns the number of lanes. */
  @Kernel
  public int width() {
    return WIDTH;
  }

  /**
   * The usual case, tested quickly: all points are in the domain, and none is on an axis, where the
   * singular points lie.
   *
   * <p>Doubling the bits drops the sign. Adding the bias takes the least magnitude to the least
   * long, and smaller numbers wrap to the greatest ones, so one comparison tests both ends.
   */
  @Kernel
  public boolean isOrdinary(Domain domain, Slot x, Slot y, int count) {
    long bias = Long.MIN_VALUE - 2 * Double.doubleToRawLongBits(domain.least());
    long xLimit = 2 * Double.doubleToRawLongBits(domain.realLimit()) + bias;
    long yLimit = 2 * Double.doubleToRawLongBits(domain.imaginaryLimit()) + bias;
    for (int lane = 0; lane < count; lane += WIDTH) {
      long a = Double.doubleToRawLongBits(x.array[x.offset + lane]);
      long b = Double.doubleToRawLongBits(y.array[y.offset + lane]);
      if (any(a + a + bias > xLimit || b + b + bias > yLimit)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether any point is in the domain. */
  @Kernel
  public boolean meets(Domain domain, Slot x, Slot y, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      if (any(Domain.contains(domain, x.array[x.offset + lane], y.array[y.offset + lane]))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Lists where the vectors start that have a point outside the domain, and returns their number.
   */
  @Kernel
  public int findOutside(Domain domain, Slot x, Slot y, int[] starts, int count) {
    int found = 0;
    for (int lane = 0; lane < count; lane += WIDTH) {
      if (any(!Domain.contains(domain, x.array[x.offset + lane], y.array[y.offset + lane]))) {
        starts[found] = lane;
        found += 1;
      }
    }
    return found;
  }
}
