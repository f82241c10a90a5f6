package dev.lanewise.cli.solve;

import static java.util.Objects.requireNonNull;

import dev.lanewise.cli.input.Budget;
import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.input.Matrices.ThreeDiagonals;
import dev.lanewise.cli.refusal.BadInput;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sends each matrix that is exactly bidiagonal or tridiagonal to the solver for bands, which is
 * faster and keeps tiny singular values. A matrix's route depends on its own entries alone.
 */
public final class Router {
  private final MatrixOperation operation;
  private final BoundOperation method;
  private final Budget budget;
  private final @Nullable Symmetry symmetry;
  private long solved;

  /**
   * Makes a router. Given a way to, it checks complex input, and real input if that must be
   * symmetric.
   */
  public Router(
      MatrixOperation operation,
      BoundOperation method,
      Budget budget,
      @Nullable Symmetry symmetry) {
    this.operation = operation;
    this.method = method;
    this.budget = budget;
    this.symmetry = symmetry;
  }

  /** Solves the next matrices of the file. */
  public ChunkResults solve(Matrices matrices) {
    byte[] outOfRange = operation.floats() ? FloatRounding.round(matrices) : new byte[0];
    ChunkResults results;
    if (matrices instanceof Bands bands) {
      results = method.takesBands() ? method.solve(bands) : solveAsDense(bands);
    } else if (matrices instanceof Dense dense) {
      results = solveDense(dense);
    } else if (matrices instanceof Complex z) {
      results = solveComplex(z);
    } else {
      results = solveThree((ThreeDiagonals) matrices);
    }
    solved += matrices.count();
    return results.raise(outOfRange);
  }

  /** Consecutive matrices of one order are solved together, so a second file stays in step. */
  private ChunkResults solveAsDense(Bands bands) {
    boolean symmetric = !operation.isSingular();
    if (bands.order() > 0) {
      return method.solve(Structure.expand(bands, 0, bands.count(), 0, bands.order(), symmetric));
    }
    int[] orders = bands.orders();
    ChunkResults[] sources = new ChunkResults[orders.length];
    int[] positions = new int[orders.length];
    int start = 0;
    for (int from = 0, to = 0; from < orders.length; from = to) {
      int n = orders[from];
      for (; to < orders.length && orders[to] == n; to++) {
        positions[to] = to - from;
      }
      Arrays.fill(
          sources, from, to, method.solve(Structure.expand(bands, from, to, start, n, symmetric)));
      start += (to - from) * n;
    }
    return ChunkResults.gather(orders.length, i -> sources[i], i -> positions[i]);
  }

  private ChunkResults solveComplex(Complex z) {
    checkShape(z.rows(), z.columns());
    if (symmetry != null) {
      symmetry.check(z, solved);
    }
    return method.solve(z);
  }

  private ChunkResults solveThree(ThreeDiagonals matrix) {
    if (symmetry != null && operation.isSymmetric()) {
      symmetry.check(matrix);
    }
    int n = matrix.diagonal().length;
    Structure structure =
        operation.isSingular()
            ? Structure.of(hasNonzero(matrix.lower()), hasNonzero(matrix.upper()))
            : Structure.LOWER;
    if (structure == Structure.DENSE || !method.takesBands()) {
      return method.solve(matrix.dense(budget));
    }
    budget.bands(n);
    double[] e = structure == Structure.UPPER ? matrix.upper() : matrix.lower();
    return solveBands(Bands.uniform(n, matrix.diagonal(), e), structure);
  }

  private static boolean hasNonzero(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value != 0);
  }

  private ChunkResults solveDense(Dense dense) {
    int n = dense.rows();
    checkShape(n, dense.columns());
    if (symmetry != null && operation.isSymmetric()) {
      symmetry.check(dense, solved);
    }
    if (n != dense.columns() || !method.takesBands()) {
      return method.solve(dense);
    }
    Structure[] routes = new Structure[dense.count()];
    boolean allDense = true;
    for (int i = 0; i < routes.length; i++) {
      routes[i] = Structure.of(dense.a(), i * n * n, n, operation.isSymmetric());
      allDense &= routes[i] == Structure.DENSE;
    }
    return allDense ? method.solve(dense) : solveApart(dense, routes);
  }

  private void checkShape(int rows, int columns) {
    if (rows != columns && !operation.isSingular()) {
      throw new BadInput(
          "a " + rows + " x " + columns + " matrix is not square" + adviceForRows(columns));
    }
  }

  /** Six or nine components, with or without an id, are far likelier than bands of that length. */
  private static String adviceForRows(int length) {
    if (length == 6 || length == 7 || length == 9 || length == 10) {
      return "; if each row is a tensor, name its entries with --components; for other rows, see --help";
    }
    return length % 2 == 1 ? "; if each row is a banded matrix, give --bands" : "";
  }

  private ChunkResults solveApart(Dense dense, Structure[] routes) {
    Map<Structure, ChunkResults> results = new EnumMap<>(Structure.class);
    int[] positions = new int[routes.length];
    for (Structure structure : Structure.values()) {
      int[] chosen =
          IntStream.range(0, routes.length).filter(i -> routes[i] == structure).toArray();
      for (int i = 0; i < chosen.length; i++) {
        positions[chosen[i]] = i;
      }
      if (chosen.length > 0) {
        results.put(
            structure,
            structure == Structure.DENSE
                ? method.solve(select(dense, chosen))
                : solveBands(structure.bands(dense.a(), dense.rows(), chosen), structure));
      }
    }
    if (results.size() == 1) {
      return requireNonNull(results.get(routes[0]));
    }
    return ChunkResults.gather(
        routes.length, i -> requireNonNull(results.get(routes[i])), i -> positions[i]);
  }

  private static Dense select(Dense dense, int[] chosen) {
    int size = dense.rows() * dense.columns();
    double[] a = new double[chosen.length * size];
    for (int i = 0; i < chosen.length; i++) {
      System.arraycopy(dense.a(), chosen[i] * size, a, i * size, size);
    }
    return new Dense(dense.rows(), dense.columns(), a);
  }

  /** A lower bidiagonal is solved as its transpose, whose left and right vectors change places. */
  private ChunkResults solveBands(Bands bands, Structure structure) {
    ChunkResults results = method.solve(bands);
    if (!(operation.isSingular() && operation.hasVectors()) || structure == Structure.UPPER) {
      return results;
    }
    List<Part> parts = results.parts();
    Part u = transpose(parts.get(2), bands.count());
    Part vh = transpose(parts.get(0), bands.count());
    return new ChunkResults(List.of(u, parts.get(1), vh), results.flags());
  }

  private static Part transpose(Part part, int count) {
    Part transposed = Part.ragged(count, p -> new int[] {part.shape(p)[1], part.shape(p)[0]});
    for (int p = 0; p < count; p++) {
      int at = part.start(p);
      int rows = part.shape(p)[0];
      int columns = part.shape(p)[1];
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          transposed.values()[at + j * rows + i] = part.values()[at + i * columns + j];
        }
      }
    }
    return transposed;
  }
}
