package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.functions.Exponential;
import dev.lanewise.internal.functions.GeneralRoot;
import dev.lanewise.internal.functions.SymmetricRoot;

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
    return new Operation(
        Operation.Output.MATRIX,
        true,
        switch (this) {
          case EXPM -> Exponential::new;
          case SYMMETRIC_SQRTM -> SymmetricRoot::new;
          case SQRTM -> GeneralRoot::new;
        });
  }
}
