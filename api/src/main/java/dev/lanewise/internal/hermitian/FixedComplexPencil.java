package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.kernel.Kernel;

/** The reduction for Hermitian K and M. */
@Kernel.Unrolled
@Kernel.Floats
public class FixedComplexPencil extends FixedPencil {
  @Override
  ReductionRows rows(int n) {
    return new ReductionRows(n, true, 2);
  }
}
