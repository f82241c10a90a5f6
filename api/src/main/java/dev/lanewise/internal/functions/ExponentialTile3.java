package dev.lanewise.internal.functions;

import dev.lanewise.internal.kernel.Kernel;

/** Exponentials of real matrices of order 3. */
@Kernel.Unrolled
@Kernel.Floats
public class ExponentialTile3 extends ExponentialTile {
  @Override
  int order() {
    return 3;
  }
}
