package dev.lanewise.matrix;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.orthogonal.ProperFactors;
import java.util.Objects;
import java.util.function.Function;

/**
 * The options of a {@link SpectralSolver}, which choose the kernels of its operations.
 *
 * @param proper whether orthogonal factors have determinant +1
 */
record Options(Accuracy accuracy, boolean proper)
    implements Function<SpectralOperation, Operation> {
  static final Options DEFAULT = new Options(Accuracy.DEFAULT, false);

  Options with(Accuracy other) {
    return new Options(Objects.requireNonNull(other, "accuracy"), proper);
  }

  Options withProper(boolean other) {
    return new Options(accuracy, other);
  }

  /** Makes the orthogonal factors of a kernel proper, if they are to be. */
  BatchKernel orient(BatchKernel kernel) {
    return proper ? new ProperFactors(kernel) : kernel;
  }

  boolean high() {
    return accuracy == Accuracy.HIGH;
  }

  /** Returns the name of an operation's kernels under these options. */
  String name(SpectralOperation operation) {
    return operation.name().concat(high() ? " high" : "").concat(proper ? " proper" : "");
  }

  @Override
  public Operation apply(SpectralOperation operation) {
    return operation.describe(this);
  }
}
