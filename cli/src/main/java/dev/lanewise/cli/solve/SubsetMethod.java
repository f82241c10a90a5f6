package dev.lanewise.cli.solve;

import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.solve.Subset.Indices;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.Statistics;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.matrix.Svd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Part of each spectrum. Of bands only that part is computed; a dense matrix is solved whole. */
public final class SubsetMethod implements BoundOperation {
  private final MatrixOperation operation;
  private final Subset subset;
  private final BoundOperation whole;
  private final Workers workers;
  private final List<SubsetSolver> solvers = new ArrayList<>();

  /** Restricts {@code whole}, which is bound to the same operation. */
  public SubsetMethod(
      MatrixOperation operation,
      Subset subset,
      BoundOperation whole,
      Supplier<SubsetSolver> newSolver,
      Workers workers) {
    this.operation = operation;
    this.subset = subset;
    this.whole = whole;
    this.workers = workers;
    for (int i = 0; i < workers.count(); i++) {
      solvers.add(newSolver.get());
    }
  }

  @Override
  public boolean takesBands() {
    return whole.takesBands();
  }

  @Override
  public ChunkResults solve(Bands bands) {
    int count = bands.count();
    if (count == 0) {
      return none(bands.order(), bands.order(), false);
    }
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = starts[i] + bands.orders()[i];
    }
    ChunkResults[] each = new ChunkResults[count];
    int shares = Math.min(count, solvers.size());
    workers.forEach(
        shares,
        share -> {
          for (int i = share; i < count; i += shares) {
            double[] d = Arrays.copyOfRange(bands.d(), starts[i], starts[i + 1]);
            double[] e = Arrays.copyOfRange(bands.e(), starts[i] - i, starts[i + 1] - i - 1);
            each[i] = solve(solvers.get(share), d, e);
          }
        });
    return count == 1 ? each[0] : ChunkResults.gather(count, i -> each[i], i -> 0);
  }

  private ChunkResults solve(SubsetSolver solver, double[] d, double[] e) {
    Selection selection = subset.selection(d.length);
    Flags flags = Flags.allocate(1);
    double[][] parts;
    try {
      parts = compute(solver, d, e, selection, flags);
    } catch (IllegalArgumentException tooMany) { // Only solving tells how many an interval holds.
      throw new BadInput(String.valueOf(tooMany.getMessage()));
    }
    double[] spectrum = parts[operation.spectrum()];
    int range = operation.floats() ? FloatRounding.round(spectrum) : 0;
    int[][] shapes = operation.shapes(d.length, d.length, spectrum.length);
    Part[] wrapped = new Part[parts.length];
    Arrays.setAll(wrapped, p -> new Part(parts[p], shapes[p]));
    return new ChunkResults(List.of(wrapped), new byte[] {(byte) (flags.bits(0) | range)});
  }

  private double[][] compute(
      SubsetSolver solver, double[] d, double[] e, Selection selection, Flags flags) {
    if (operation.hasVectors() && !operation.isSingular()) {
      Eigenpairs pairs = solver.eigenpairs(d, e, selection, flags);
      return new double[][] {pairs.values(), pairs.vectors()};
    }
    if (operation.hasVectors()) {
      Svd svd = solver.svd(d, e, selection, flags);
      return new double[][] {svd.u(), svd.values(), svd.vt()};
    }
    return new double[][] {
      operation.isSingular()
          ? solver.singularValues(d, e, selection, flags)
          : solver.eigenvalues(d, e, selection, flags)
    };
  }

  @Override
  public ChunkResults solve(Dense dense) {
    return dense.count() == 0
        ? none(dense.rows(), dense.columns(), false)
        : cut(whole.solve(dense));
  }

  @Override
  public ChunkResults solve(Complex z) {
    return z.count() == 0 ? none(z.rows(), z.columns(), true) : cut(whole.solve(z));
  }

  private ChunkResults cut(ChunkResults all) {
    ChunkResults[] each = new ChunkResults[all.count()];
    Arrays.setAll(each, i -> cut(all, i));
    return ChunkResults.gather(each.length, i -> each[i], i -> 0);
  }

  /** Cuts each part along the axis on which the spectrum runs. */
  private ChunkResults cut(ChunkResults all, int problem) {
    double[] spectrum = all.parts().get(operation.spectrum()).copy(problem);
    Indices range = subset.locate(spectrum, operation.isSingular());
    int k = range.to() - range.from();
    List<Part> parts = new ArrayList<>();
    for (int p = 0; p < all.parts().size(); p++) {
      double[] values = all.parts().get(p).copy(problem);
      int[] shape = all.parts().get(p).shape(problem).clone();
      int axis = operation.outputs().get(p).axes().indexOf('k');
      int runs = axis == 0 ? 1 : shape[0];
      int step = values.length / (runs * spectrum.length);
      double[] cut = new double[runs * k * step];
      for (int i = 0; i < runs; i++) {
        int from = (i * spectrum.length + range.from()) * step;
        System.arraycopy(values, from, cut, i * k * step, k * step);
      }
      shape[axis] = k;
      parts.add(new Part(cut, shape));
    }
    return new ChunkResults(parts, new byte[] {all.flags()[problem]});
  }

  private ChunkResults none(int m, int n, boolean complex) {
    int k = (int) subset.leastCount(Math.min(m, n));
    return new ChunkResults(
        operation.outputs().stream()
            .map(out -> Part.uniform(0, out.shape(m, n, k, complex)))
            .toList(),
        new byte[0]);
  }

  @Override
  public List<Statistics> statistics() {
    List<Statistics> all = new ArrayList<>(whole.statistics());
    solvers.forEach(solver -> all.add(solver.statistics()));
    return all;
  }
}
