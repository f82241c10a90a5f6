package dev.lanewise.internal.functions;

import dev.lanewise.internal.kernel.Kernel;

/** Exponentials of real matrices of order 2. */
@Kernel.Unrolled
@Kernel.Floats
public class ExponentialTile2 extends ExponentialTile {
  @Override
  int order() {
    return 2;
  }
}
