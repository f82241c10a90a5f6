package dev.lanewise.internal.functions;

import dev.lanewise.internal.kernel.Kernel;

/** Functions of real semidefinite matrices of order 3. */
@Kernel.Unrolled
@Kernel.Floats
public class SpectralTile3 extends SpectralTile {
  @Override
  int order() {
    return 3;
  }
}
