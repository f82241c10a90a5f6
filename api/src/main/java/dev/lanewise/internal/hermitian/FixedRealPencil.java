package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.kernel.Kernel;

/** The reduction for real K and M. */
@Kernel.Unrolled
@Kernel.Floats
public class FixedRealPencil extends FixedPencil {
  @Override
  ReductionRows rows(int n) {
    return new ReductionRows(n, false, 2);
  }
}
