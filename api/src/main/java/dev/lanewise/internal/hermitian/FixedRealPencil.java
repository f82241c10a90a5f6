package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.inTile;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.interleaved.Orientation;
import dev.lanewise.internal.kernel.Kernel;
import dev.lanewise.internal.kernel.Lane;

/** The reduction for real K and M. */
@Kernel.Unrolled
@Kernel.Floats
public class FixedRealPencil extends FixedPencil {
  @Override
  ReductionRows rows(int n) {
    return new ReductionRows(n, false, 2);
  }
}
