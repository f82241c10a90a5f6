package dev.lanewise.internal.functions;

import dev.lanewise.internal.kernel.Kernel;

/** Exponentials of real matrices of order 4. */
@Kernel.Unrolled
@Kernel.Floats
public class ExponentialTile4 extends ExponentialTile {
  @Override
  int order() {
    return 4;
  }
}
