package dev.lanewise.cli.solve;

import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.input.SecondFile;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Statistics;
import dev.lanewise.matrix.SymmetricBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** K x = λ M x, with M from a second file. If either matrix is complex, both count as complex. */
public final class GeneralizedMethod implements BoundOperation {
  private final MatrixOperation operation;
  private final SpectralSolver solver;
  private final SecondFile masses;
  private final @Nullable Symmetry symmetry;
  private long solved;

  /** Binds eigenvalues or eigenpairs. It checks M's symmetry if it is given a way to. */
  public GeneralizedMethod(
      MatrixOperation operation,
      SpectralSolver solver,
      SecondFile masses,
      @Nullable Symmetry symmetry) {
    this.operation = operation;
    this.solver = solver;
    this.masses = masses;
    this.symmetry = symmetry;
  }

  @Override
  public ChunkResults solve(Dense dense) {
    return solve(masses.isComplex() ? dense.asComplex() : dense, dense.rows());
  }

  @Override
  public ChunkResults solve(Complex matrices) {
    return solve(matrices, matrices.rows());
  }

  private ChunkResults solve(Matrices k, int n) {
    Matrices given = masses.takeMatrices(k.count(), n);
    byte[] outOfRange = operation.floats() ? FloatRounding.round(given) : new byte[0];
    SecondFile.blaming(masses.name(), () -> checked(given));
    Matrices m = k instanceof Complex && given instanceof Dense real ? real.asComplex() : given;
    solved += k.count();
    return LibraryCall.run(operation, k, call -> solve(k, m, call)).raise(outOfRange);
  }

  private Matrices checked(Matrices m) {
    if (symmetry != null && m instanceof Dense real) {
      symmetry.check(real, solved);
    } else if (symmetry != null) {
      symmetry.check((Complex) m, solved);
    }
    return m;
  }

  private void solve(Matrices k, Matrices m, LibraryCall call) {
    if (k instanceof Complex) {
      HermitianBatch a = HermitianBatch.of(call.in(k));
      HermitianBatch b = HermitianBatch.of(call.in(m));
      if (operation.hasVectors()) {
        solver.eigenpairs(a, b, call.out(0), call.out(1), call.flags());
      } else {
        solver.eigenvalues(a, b, call.out(0), call.flags());
      }
    } else {
      SymmetricBatch a = SymmetricBatch.of(call.in(k));
      SymmetricBatch b = SymmetricBatch.of(call.in(m));
      if (operation.hasVectors()) {
        solver.eigenpairs(a, b, call.out(0), call.out(1), call.flags());
      } else {
        solver.eigenvalues(a, b, call.out(0), call.flags());
      }
    }
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(solver.statistics());
  }
}
