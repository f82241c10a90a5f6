package dev.lanewise.matrix;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.functions.Exponential;
import dev.lanewise.internal.functions.GeneralRoot;
import dev.lanewise.internal.functions.SymmetricRoot;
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
  SQRTM;

  Operation describe() {
    return switch (this) {
      case EXPM -> function(Exponential::new, Extent.FULL);
      case SYMMETRIC_SQRTM -> function(SymmetricRoot::new, Extent.SYMMETRIC);
      case SQRTM -> function(GeneralRoot::new, Extent.FULL);
    };
  }

  private Operation function(Supplier<BatchKernel> kernels, Extent extent) {
    return Operation.of(name(), kernels).in("a", extent).out("results", extent).square();
  }
}
