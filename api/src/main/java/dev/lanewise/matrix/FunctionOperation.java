package dev.lanewise.matrix;

import static dev.lanewise.internal.functions.ScalarFunction.LOG;
import static dev.lanewise.internal.functions.ScalarFunction.POWER;
import static dev.lanewise.internal.functions.ScalarFunction.ROOT;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.functions.Exponential;
import dev.lanewise.internal.functions.ExponentialTiles;
import dev.lanewise.internal.functions.GeneralRoot;
import dev.lanewise.internal.functions.ScalarFunction;
import dev.lanewise.internal.functions.SpectralFunction;
import dev.lanewise.internal.functions.SpectralTiles;
import java.util.function.Supplier;

/**
 * The operations of {@link MatrixFunctions}, by which a warm-up names them. Threads may share them.
 */
public enum FunctionOperation {
  /** The exponential. */
  EXPM,
  /** The square root of symmetric positive semidefinite matrices. */
  SYMMETRIC_SQRTM,
  /** The square root of general matrices. */
  SQRTM,
  /** The logarithm of symmetric positive definite matrices. */
  SYMMETRIC_LOGM,
  /** Their real powers. */
  SYMMETRIC_POWM,
  /** The exponential of complex matrices. */
  COMPLEX_EXPM,
  /** The square root of Hermitian positive semidefinite matrices. */
  HERMITIAN_SQRTM,
  /** The logarithm of Hermitian positive definite matrices. */
  HERMITIAN_LOGM,
  /** Their real powers. */
  HERMITIAN_POWM;

  /** Describes the operation for input whose unit roundoff is at least the given one. */
  Operation describe(double roundoff) {
    return switch (this) {
      case EXPM -> exponential(Extent.FULL);
      case COMPLEX_EXPM -> exponential(Extent.COMPLEX);
      case SQRTM ->
          function(() -> new GeneralRoot(roundoff), Extent.FULL)
              .tiles(() -> new SpectralTiles(ROOT, /* full= */ true, roundoff));
      case SYMMETRIC_SQRTM -> symmetric(ROOT, roundoff);
      case SYMMETRIC_LOGM -> symmetric(LOG, roundoff);
      case SYMMETRIC_POWM -> symmetric(POWER, roundoff);
      case HERMITIAN_SQRTM -> hermitian(ROOT, roundoff);
      case HERMITIAN_LOGM -> hermitian(LOG, roundoff);
      case HERMITIAN_POWM -> hermitian(POWER, roundoff);
    };
  }

  private Operation exponential(Extent extent) {
    boolean complex = extent == Extent.COMPLEX;
    return function(() -> new Exponential(complex), extent)
        .tiles(() -> new ExponentialTiles(complex));
  }

  private Operation symmetric(ScalarFunction f, double roundoff) {
    return function(() -> new SpectralFunction(f, /* complex= */ false, roundoff), Extent.SYMMETRIC)
        .tiles(() -> new SpectralTiles(f, /* full= */ false, roundoff));
  }

  private Operation hermitian(ScalarFunction f, double roundoff) {
    return function(() -> new SpectralFunction(f, /* complex= */ true, roundoff), Extent.HERMITIAN);
  }

  private Operation function(Supplier<BatchKernel> kernels, Extent extent) {
    return Operation.of(name(), kernels).in("a", extent).out("results", extent).square();
  }
}
