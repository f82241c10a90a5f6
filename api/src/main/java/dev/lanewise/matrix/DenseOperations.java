package dev.lanewise.matrix;

import static dev.lanewise.internal.batch.Extent.COMPLEX;
import static dev.lanewise.internal.batch.Extent.DIAGONAL;
import static dev.lanewise.internal.batch.Extent.FULL;
import static dev.lanewise.internal.batch.Extent.FULL_LEFT;
import static dev.lanewise.internal.batch.Extent.FULL_RIGHT;
import static dev.lanewise.internal.batch.Extent.HERMITIAN;
import static dev.lanewise.internal.batch.Extent.LEFT;
import static dev.lanewise.internal.batch.Extent.RIGHT;
import static dev.lanewise.internal.batch.Extent.SYMMETRIC;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.fixed.FixedTiles;
import dev.lanewise.internal.graded.GradedEigen;
import dev.lanewise.internal.hermitian.GeneralizedEigen;
import dev.lanewise.internal.hermitian.HermitianEigen;
import dev.lanewise.internal.hermitian.ReducedTiles;
import dev.lanewise.internal.orthogonal.FullSvd;
import dev.lanewise.internal.orthogonal.PolarFromSvd;
import dev.lanewise.internal.orthogonal.PolarTiles;
import dev.lanewise.internal.orthogonal.ProperTiles;

/**
 * Describes a {@link SpectralSolver}'s operations on dense matrices to the driver.
 *
 * @param name that of the operation under these options
 */
record DenseOperations(String name, Options options) {
  Operation symmetric(boolean vectors) {
    Operation operation;
    if (options.high()) {
      operation = graded(false, vectors);
    } else if (vectors) {
      operation =
          Operation.of(name, () -> options.orient(Decomposer.symmetricEigenpairs()))
              .tiles(() -> options.proper() ? new ProperTiles(false) : new FixedTiles(false, true));
    } else {
      operation =
          Operation.of(name, Decomposer::symmetricValues).tiles(() -> new FixedTiles(false, false));
    }
    return eigenpairs(operation.in("a", SYMMETRIC), LEFT, vectors);
  }

  Operation hermitian(boolean vectors) {
    Operation operation =
        options.high()
            ? graded(true, vectors)
            : Operation.of(name, () -> HermitianEigen.kernel(true, vectors))
                .tiles(() -> new ReducedTiles(true, false, vectors));
    return eigenpairs(operation.in("a", HERMITIAN), COMPLEX, vectors);
  }

  private Operation graded(boolean complex, boolean vectors) {
    return Operation.of(
            name,
            () -> {
              BatchKernel kernel = GradedEigen.kernel(complex, vectors);
              return vectors && !complex ? options.orient(kernel) : kernel;
            })
        .relative();
  }

  Operation generalized(boolean complex, boolean vectors) {
    Extent matrices = complex ? HERMITIAN : SYMMETRIC;
    Operation operation =
        Operation.of(name, () -> GeneralizedEigen.kernel(complex, vectors))
            .tiles(() -> new ReducedTiles(complex, true, vectors));
    return eigenpairs(
        operation.in("k", matrices).inOrOne("m", matrices), complex ? COMPLEX : LEFT, vectors);
  }

  private static Operation eigenpairs(Operation operation, Extent extent, boolean vectors) {
    Operation values = operation.out("values", DIAGONAL);
    return vectors ? values.out("vectors", extent) : values;
  }

  Operation singularValues() {
    return Operation.of(name, Decomposer::matrixValues)
        .tiles(() -> new FixedTiles(true, false))
        .in("a", FULL)
        .out("values", DIAGONAL);
  }

  Operation svd(boolean full) {
    return Operation.of(name, () -> options.orient(full ? new FullSvd() : Decomposer.matrixSvd()))
        .tiles(() -> options.proper() ? new ProperTiles(true) : new FixedTiles(true, true))
        .in("a", FULL)
        .out("values", DIAGONAL)
        .out("u", full ? FULL_LEFT : LEFT)
        .out("vt", full ? FULL_RIGHT : RIGHT);
  }

  Operation polar() {
    return Operation.of(name, () -> new PolarFromSvd(options.proper()))
        .tiles(() -> new PolarTiles(options.proper()))
        .in("a", FULL)
        .out("p", SYMMETRIC)
        .out("u", FULL);
  }
}
