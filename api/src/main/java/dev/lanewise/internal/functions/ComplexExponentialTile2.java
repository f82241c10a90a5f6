package dev.lanewise.internal.functions;

import dev.lanewise.internal.kernel.Kernel;

/** Exponentials of complex matrices of order 2. */
@Kernel.Unrolled
@Kernel.Floats
public class ComplexExponentialTile2 extends ExponentialTile {
  @Override
  int order() {
    return 2;
  }

  @Override
  boolean isComplex() {
    return true;
  }
}
