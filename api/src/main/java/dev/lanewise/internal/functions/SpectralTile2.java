package dev.lanewise.internal.functions;

import dev.lanewise.internal.kernel.Kernel;

/** Functions of real semidefinite matrices of order 2. */
@Kernel.Unrolled
@Kernel.Floats
public class SpectralTile2 extends SpectralTile {
  @Override
  int order() {
    return 2;
  }
}
