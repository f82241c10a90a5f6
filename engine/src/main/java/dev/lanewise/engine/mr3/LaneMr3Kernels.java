package dev.lanewise.engine.mr3;

import dev.lanewise.engine.lanes.Lanes;
import dev.lanewise.internal.mr3.Mr3Kernels;

/**
 * The lane twins of MR³'s steps, with one shift to a lane. A run of single pivots is taken by two
 * vectors at once, A and B, whose state stays in registers; an odd vector is its own partner. The
 * steps call nothing but the Vector API, since C2 boxes the vectors of any helper once it has
 * inlined many steps into one sweep.
 */
public final class LaneMr3Kernels extends Mr3Kernels {
  /** Gathers the lane twins. */
  public LaneMr3Kernels() {
    super(
        Lanes.WIDTH,
        new LaneStationary(),
        new LaneTally(),
        new LaneProgressive(),
        new LaneTwisted());
  }

  /** Returns where the partner of the vector at {@code a} starts, among {@code size} shifts. */
  static int partner(int a, int size) {
    return a + Lanes.WIDTH < size ? a + Lanes.WIDTH : a;
  }
}
