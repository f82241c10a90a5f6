package dev.lanewise.cli.solve;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices.Bands;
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

/** Part of each spectrum. Of bands only that part is computed; a dense matrix is solved whole. */
public final class SubsetMethod implements Method {
  private final Operation operation;
  private final Subset subset;
  private final Method whole;
  private final Workers workers;
  private final List<SubsetSolver> solvers = new ArrayList<>();

  /** Restricts {@code whole}, which is bound to the same operation. */
  public SubsetMethod(
      Operation operation, Subset subset, Method whole, Backend backend, Workers workers) {
    this.operation = operation;
    this.subset = subset;
    this.whole = whole;
    this.workers = workers;
    for (int i = 0; i < workers.count(); i++) {
      solvers.add(SubsetSolver.create(backend));
    }
  }

  @Override
  public Results solve(Bands bands) {
    int count = bands.count();
    if (count == 0) {
      return none(bands.order(), bands.order());
    }
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = starts[i] + bands.orders()[i];
    }
    Results[] each = new Results[count];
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
    return count == 1 ? each[0] : Results.gather(count, i -> each[i], i -> 0);
  }

  private Results solve(SubsetSolver solver, double[] d, double[] e) {
    Selection selection = subset.selection(d.length);
    Flags flags = Flags.allocate(1);
    double[][] parts;
    try {
      parts = compute(solver, d, e, selection, flags);
    } catch (IllegalArgumentException tooMany) { // Only solving tells how many an interval holds.
      throw new BadInput(String.valueOf(tooMany.getMessage()));
    }
    return one(d.length, d.length, parts, flags.bits(0));
  }

  private double[][] compute(
      SubsetSolver solver, double[] d, double[] e, Selection selection, Flags flags) {
    if (operation == Operation.EIGH) {
      Eigenpairs pairs = solver.eigenpairs(d, e, selection, flags);
      return new double[][] {pairs.values(), pairs.vectors()};
    }
    if (operation == Operation.SVD) {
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
  public Results solve(Dense dense) {
    if (dense.count() == 0) {
      return none(dense.rows(), dense.columns());
    }
    Results all = whole.solve(dense);
    Results[] each = new Results[all.count()];
    Arrays.setAll(each, i -> cut(all, i, dense.rows(), dense.columns()));
    return Results.gather(each.length, i -> each[i], i -> 0);
  }

  private Results cut(Results all, int problem, int m, int n) {
    double[][] parts = new double[all.parts().size()][];
    Arrays.setAll(parts, p -> all.parts().get(p).copy(problem));
    int order = Math.min(m, n);
    Indices range = subset.locate(parts[operation.spectrum()], operation.isSingular());
    int k = range.to() - range.from();
    for (int p = 0; p < parts.length; p++) {
      // The spectrum runs along the rows of Vh, and along the columns of every other part.
      int step = operation == Operation.SVD && p == 2 ? n : 1;
      int runs = parts[p].length / (order * step);
      double[] cut = new double[runs * k * step];
      for (int i = 0; i < runs; i++) {
        System.arraycopy(parts[p], (i * order + range.from()) * step, cut, i * k * step, k * step);
      }
      parts[p] = cut;
    }
    return one(m, n, parts, all.flags()[problem]);
  }

  private Results one(int m, int n, double[][] values, byte flags) {
    int[][] shapes = operation.shapes(m, n, values[operation.spectrum()].length);
    Part[] parts = new Part[values.length];
    Arrays.setAll(parts, p -> new Part(values[p], shapes[p]));
    return new Results(List.of(parts), new byte[] {flags});
  }

  private Results none(int m, int n) {
    int[][] shapes = operation.shapes(m, n, (int) subset.leastCount(Math.min(m, n)));
    return new Results(
        Arrays.stream(shapes).map(shape -> Part.uniform(0, shape)).toList(), new byte[0]);
  }

  @Override
  public List<Statistics> statistics() {
    List<Statistics> all = new ArrayList<>(whole.statistics());
    solvers.forEach(solver -> all.add(solver.statistics()));
    return all;
  }
}
