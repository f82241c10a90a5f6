package dev.lanewise.cli.solve;

import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Statistics;
import java.util.List;

/** The polar decomposition. */
public record PolarMethod(MatrixOperation operation, SpectralSolver solver)
    implements BoundOperation {
  @Override
  public ChunkResults solve(Dense dense) {
    return LibraryCall.run(
        operation,
        dense,
        call ->
            solver.polar(MatrixBatch.of(call.in(dense)), call.out(0), call.out(1), call.flags()));
  }

  @Override
  public List<Statistics> statistics() {
    return List.of(solver.statistics());
  }
}
