package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.inTile;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.interleaved.Orientation;
import dev.lanewise.internal.kernel.Kernel;
import dev.lanewise.internal.kernel.Lane;

/** The reduction for Hermitian K and M. */
@Kernel.Unrolled
@Kernel.Floats
public class FixedComplexPencil extends FixedPencil {
  @Override
  ReductionRows rows(int n) {
    return new ReductionRows(n, true, 2);
  }
}
