package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.batch.TileKernel.ROW;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.fixed.FixedTiles;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/**
 * Hermitian and generalized eigenproblems of order 2, 3 and 4. Each tile is reduced to one of
 * simpler problems, which their own kernel solves.
 *
 * @param pencil whether the problem is K x = λ M x. If not, it must be complex.
 */
public record ReducedTiles(boolean complex, boolean pencil, boolean vectors)
    implements TileKernels {
  private interface Reduction<T> {
    void reduce(T tile, int start, int count, int n);
  }

  private interface WayBack<T> {
    void vector(T tile, int start, int count, int n, int j);
  }

  private interface Values<T> {
    void copy(T tile, int from, int to, int count, int n, int marks, int newMarks);
  }

  @Override
  public @Nullable TileKernel<double[]> doubles(int rows, int n, boolean lanes) {
    TileKernel<double[]> simpler = simpler().doubles(rows, n, lanes);
    if (simpler == null) {
      return null;
    }
    ReducedValues values = lanes ? Engines.kernel(ReducedValues.class) : new ReducedValues();
    if (!pencil) {
      var steps = lanes ? Engines.kernel(FixedHermitian.class) : new UnrolledFixedHermitian();
      return join(n, steps::reduce, simpler, values::copy, steps::vector);
    } else if (complex) {
      var steps =
          lanes ? Engines.kernel(FixedComplexPencil.class) : new UnrolledFixedComplexPencil();
      return join(n, steps::reduce, simpler, values::copy, steps::vector);
    }
    var steps = lanes ? Engines.kernel(FixedRealPencil.class) : new UnrolledFixedRealPencil();
    return join(n, steps::reduce, simpler, values::copy, steps::vector);
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int rows, int n, boolean lanes) {
    TileKernel<float[]> simpler = simpler().floats(rows, n, lanes);
    if (simpler == null) {
      return null;
    }
    var values = lanes ? Engines.kernel(FloatReducedValues.class) : new FloatReducedValues();
    if (!pencil) {
      var steps = lanes ? Engines.kernel(FloatFixedHermitian.class) : new FloatFixedHermitian();
      return join(n, steps::reduce, simpler, values::copy, steps::vector);
    } else if (complex) {
      var steps =
          lanes ? Engines.kernel(FloatFixedComplexPencil.class) : new FloatFixedComplexPencil();
      return join(n, steps::reduce, simpler, values::copy, steps::vector);
    }
    var steps = lanes ? Engines.kernel(FloatFixedRealPencil.class) : new FloatFixedRealPencil();
    return join(n, steps::reduce, simpler, values::copy, steps::vector);
  }

  @Override
  public int spareRows(int rows, int n) {
    if (!FixedTiles.serves(rows, n)) {
      return 0;
    }
    ReductionRows own = rows(n);
    int end = own.reducedStart() + own.reduced().marks(vectors) + simpler().spareRows(n, n);
    return end - own.marks(vectors);
  }

  private ReductionRows rows(int n) {
    return new ReductionRows(n, complex, pencil ? 2 : 1);
  }

  private TileKernels simpler() {
    return pencil && complex
        ? new ReducedTiles(true, false, vectors)
        : new FixedTiles(false, vectors);
  }

  private <T> TileKernel<T> join(
      int n, Reduction<T> reduction, TileKernel<T> simpler, Values<T> values, WayBack<T> back) {
    ReductionRows own = rows(n);
    int reduced = own.reducedStart() * ROW;
    int from = reduced + own.reduced().values() * ROW;
    int to = own.values() * ROW;
    int marks = reduced + own.reduced().marks(vectors) * ROW;
    int newMarks = own.marks(vectors) * ROW;
    return (tile, start, count) -> {
      reduction.reduce(tile, start, count, n);
      simpler.solve(tile, start + reduced, count);
      values.copy(tile, start + from, start + to, count, n, start + marks, start + newMarks);
      for (int j = 0; vectors && j < n; j++) {
        back.vector(tile, start, count, n, j);
      }
    };
  }
}
