package dev.lanewise.cli.solve;

import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Statistics;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.TridiagonalBatch;
import java.util.List;

/** Whole spectra, with or without their vectors. */
public final class SpectralMethod implements Method {
  private final Operation operation;
  private final SpectralSolver solver;

  /** Binds one of the four spectral operations. */
  public SpectralMethod(Operation operation, SpectralSolver solver) {
    this.operation = operation;
    this.solver = solver;
  }

  @Override
  public Results solve(Bands bands) {
    return Results.of(operation, bands, (out, flags) -> solve(bands, out, flags));
  }

  private void solve(Bands bands, double[][] out, Flags flags) {
    switch (operation) {
      case SVDVALS -> solver.singularValues(bidiagonals(bands), out[0], flags);
      case SVD -> solver.svd(bidiagonals(bands), out[0], out[1], out[2], flags);
      case EIGVALS -> solver.eigenvalues(tridiagonals(bands), out[0], flags);
      case EIGH -> solver.eigenpairs(tridiagonals(bands), out[0], out[1], flags);
      default -> throw new IllegalStateException(operation + " is not spectral");
    }
  }

  @Override
  public Results solve(Dense dense) {
    return Results.of(operation, dense, (out, flags) -> solve(dense, out, flags));
  }

  private void solve(Dense dense, double[][] out, Flags flags) {
    int m = dense.rows();
    int n = dense.columns();
    double[] a = dense.a();
    switch (operation) {
      case SVDVALS -> solver.singularValues(MatrixBatch.wrap(m, n, a), out[0], flags);
      case SVD -> solver.svd(MatrixBatch.wrap(m, n, a), out[0], out[1], out[2], flags);
      case EIGVALS -> solver.eigenvalues(SymmetricBatch.wrap(n, a), out[0], flags);
      case EIGH -> solver.eigenpairs(SymmetricBatch.wrap(n, a), out[0], out[1], flags);
      default -> throw new IllegalStateException(operation + " is not spectral");
    }
  }

  private static BidiagonalBatch bidiagonals(Bands bands) {
    return bands.order() > 0
        ? BidiagonalBatch.wrap(bands.order(), bands.d(), bands.e())
        : BidiagonalBatch.ragged(bands.orders(), bands.d(), bands.e());
  }

  private static TridiagonalBatch tridiagonals(Bands bands) {
    return bands.order() > 0
        ? TridiagonalBatch.wrap(bands.order(), bands.d(), bands.e())
        : TridiagonalBatch.ragged(bands.orders(), bands.d(), bands.e());
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(solver.statistics());
  }
}
