package dev.lanewise.cli.solve;

import dev.lanewise.ArrayView;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Statistics;
import dev.lanewise.matrix.SymmetricBatch;
import java.util.List;

/** Whole spectra, with or without their vectors. */
public final class SpectralMethod implements BoundOperation {
  private final MatrixOperation operation;
  private final SpectralSolver solver;
  private final boolean proper;

  /** Binds a spectral operation, whose orthogonal factors may have to be proper. */
  public SpectralMethod(MatrixOperation operation, SpectralSolver solver, boolean proper) {
    this.operation = operation;
    this.solver = solver.withProperFactors(proper);
    this.proper = proper;
  }

  @Override
  public boolean takesBands() {
    return true;
  }

  @Override
  public ChunkResults solve(Bands bands) {
    return LibraryCall.run(operation, bands, call -> solve(bands, call));
  }

  private void solve(Bands bands, LibraryCall call) {
    if (operation.isSingular() && operation.hasVectors()) {
      solver.svd(call.bidiagonals(bands), call.out(0), call.out(1), call.out(2), call.flags());
    } else if (operation.isSingular()) {
      solver.singularValues(call.bidiagonals(bands), call.out(0), call.flags());
    } else if (operation.hasVectors()) {
      solver.eigenpairs(call.tridiagonals(bands), call.out(0), call.out(1), call.flags());
    } else {
      solver.eigenvalues(call.tridiagonals(bands), call.out(0), call.flags());
    }
  }

  @Override
  public ChunkResults solve(Dense dense) {
    return LibraryCall.run(operation, dense, call -> solve(call.in(dense), call));
  }

  private void solve(ArrayView a, LibraryCall call) {
    if (operation.outputs().equals(MatrixOperation.FULL_SVD.outputs())) {
      solver.fullSvd(MatrixBatch.of(a), call.out(0), call.out(1), call.out(2), call.flags());
    } else if (operation.isSingular() && operation.hasVectors()) {
      solver.svd(MatrixBatch.of(a), call.out(0), call.out(1), call.out(2), call.flags());
    } else if (operation.isSingular()) {
      solver.singularValues(MatrixBatch.of(a), call.out(0), call.flags());
    } else if (operation.hasVectors()) {
      solver.eigenpairs(SymmetricBatch.of(a), call.out(0), call.out(1), call.flags());
    } else {
      solver.eigenvalues(SymmetricBatch.of(a), call.out(0), call.flags());
    }
  }

  @Override
  public ChunkResults solve(Complex matrices) {
    return LibraryCall.run(
        operation, matrices, call -> solve(HermitianBatch.of(call.in(matrices)), call));
  }

  private void solve(HermitianBatch batch, LibraryCall call) {
    if (proper) {
      throw new BadInput("--proper is for real matrices, and these are complex");
    } else if (operation.hasVectors()) {
      solver.eigenpairs(batch, call.out(0), call.out(1), call.flags());
    } else {
      solver.eigenvalues(batch, call.out(0), call.flags());
    }
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(solver.statistics());
  }
}
