package dev.lanewise.spark;

import dev.lanewise.ArrayView;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.spark.MatrixReader.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;

/** Collects the problems of consecutive rows, and solves them as one batch for each shape. */
final class RowSolver {
  /** The most elements that a Java array can have. */
  private static final int MAX_RESULT = Integer.MAX_VALUE - 8;

  private record Problem(Matrix first, Matrix second, GenericInternalRow result) {}

  /** The problems of one shape, and the axes and the numbers of each of their results. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(List<Problem> problems, int[][] shapes, long size) {}

  private record Shape(int rows, int columns) {}

  private final SqlOperation operation;
  private final double power;
  private final List<MatrixReader> readers;
  private final SpectralSolver solver;
  private final MatrixFunctions functions;
  private final int results;
  private final Map<Shape, Group> groups = new HashMap<>();
  private long numbers;

  RowSolver(Request request, List<DataType> types) {
    operation = request.operation();
    power = request.power();
    readers = types.stream().map(type -> new MatrixReader("a matrix", type, request)).toList();
    solver = request.solver();
    MatrixFunctions exact = MatrixFunctions.create(request.backend());
    functions = readers.get(0).hasFloats() ? exact.withInputRoundoff(0x1p-24) : exact;
    results = operation.resultNames().size();
  }

  /** Returns how many numbers the problems that wait, and their results, have. */
  long numbers() {
    return numbers;
  }

  /** Takes a row's problem, and returns its result. That is null and invalid until it is solved. */
  InternalRow add(InternalRow row) {
    GenericInternalRow result = new GenericInternalRow(results + 1);
    result.setByte(results, (byte) Flag.INVALID.bit());
    Matrix first = readers.get(0).read(row, 0);
    Matrix second = readers.size() > 1 ? readers.get(1).read(row, 1) : first;
    if (first != null && second != null && isWellFormed(first, second)) {
      int m = operation.input == SqlOperation.Input.BANDS ? first.columns() : first.rows();
      Group group = groups.computeIfAbsent(new Shape(m, first.columns()), this::group);
      if (group.size <= MAX_RESULT) {
        group.problems.add(new Problem(first, second, result));
        numbers += (long) readers.size() * first.entries().length + group.size;
      }
    }
    return result;
  }

  private boolean isWellFormed(Matrix first, Matrix second) {
    int n = first.columns();
    return first.entries().length > 0
        && switch (operation.input) {
          case BANDS -> second.columns() == n - 1;
          case ANY_SHAPE -> true;
          case SQUARE, TWO_SQUARE ->
              first.rows() == n && second.rows() == n && second.columns() == n;
        };
  }

  private Group group(Shape shape) {
    int[][] shapes = new int[results][];
    Arrays.setAll(shapes, k -> operation.shape(k, shape.rows, shape.columns));
    return new Group(
        new ArrayList<>(), shapes, Arrays.stream(shapes).mapToLong(RowSolver::size).sum());
  }

  private static long size(int[] shape) {
    return (long) shape[0] * (shape.length > 1 ? shape[1] : 1);
  }

  /** Fills in the results of all problems that wait. */
  void solve() {
    groups.values().stream().filter(group -> !group.problems.isEmpty()).forEach(this::solve);
    groups.clear();
    numbers = 0;
  }

  private void solve(Group group) {
    int count = group.problems.size();
    double[][] arrays = new double[results][];
    ArrayView[] out = new ArrayView[results];
    for (int k = 0; k < results; k++) {
      arrays[k] = new double[Math.toIntExact(count * size(group.shapes[k]))];
      out[k] =
          ArrayView.of(
              arrays[k],
              IntStream.concat(IntStream.of(count), Arrays.stream(group.shapes[k])).toArray());
    }
    ArrayView a = view(group.problems.stream().map(Problem::first).toList());
    ArrayView b =
        readers.size() > 1 ? view(group.problems.stream().map(Problem::second).toList()) : a;
    Flags flags = Flags.allocate(count);
    call(a, b, out, flags);
    for (int i = 0; i < count; i++) {
      GenericInternalRow result = group.problems.get(i).result;
      for (int k = 0; k < results; k++) {
        int length = arrays[k].length / count;
        result.update(
            k,
            UnsafeArrayData.fromPrimitiveArray(
                Arrays.copyOfRange(arrays[k], i * length, (i + 1) * length)));
      }
      result.setByte(results, flags.bits(i));
    }
  }

  private ArrayView view(List<Matrix> matrices) {
    Matrix first = matrices.get(0);
    int length = first.entries().length;
    double[] packed = new double[matrices.size() * length];
    for (int i = 0; i < matrices.size(); i++) {
      System.arraycopy(matrices.get(i).entries(), 0, packed, i * length, length);
    }
    return operation.input == SqlOperation.Input.BANDS
        ? ArrayView.of(packed, matrices.size(), length)
        : ArrayView.of(packed, matrices.size(), first.rows(), first.columns());
  }

  private void call(ArrayView a, ArrayView b, ArrayView[] out, Flags flags) {
    switch (operation) {
      case BIDIAGONAL_SVDVALS -> solver.singularValues(BidiagonalBatch.of(a, b), out[0], flags);
      case TRIDIAGONAL_EIGVALS -> solver.eigenvalues(TridiagonalBatch.of(a, b), out[0], flags);
      case TRIDIAGONAL_EIGH -> solver.eigenpairs(TridiagonalBatch.of(a, b), out[0], out[1], flags);
      case SVDVALS -> solver.singularValues(MatrixBatch.of(a), out[0], flags);
      case SVD -> solver.svd(MatrixBatch.of(a), out[0], out[1], out[2], flags);
      case FULL_SVD -> solver.fullSvd(MatrixBatch.of(a), out[0], out[1], out[2], flags);
      case POLAR -> solver.polar(MatrixBatch.of(a), out[0], out[1], flags);
      case EIGVALS -> solver.eigenvalues(SymmetricBatch.of(a), out[0], flags);
      case EIGH -> solver.eigenpairs(SymmetricBatch.of(a), out[0], out[1], flags);
      case GENERALIZED_EIGVALS ->
          solver.eigenvalues(SymmetricBatch.of(a), SymmetricBatch.of(b), out[0], flags);
      case GENERALIZED_EIGH ->
          solver.eigenpairs(SymmetricBatch.of(a), SymmetricBatch.of(b), out[0], out[1], flags);
      case EXPM -> functions.expm(MatrixBatch.of(a), out[0], flags);
      case SQRTM -> functions.sqrtm(MatrixBatch.of(a), out[0], flags);
      case LOGM -> functions.logm(SymmetricBatch.of(a), out[0], flags);
      case POWM -> functions.powm(SymmetricBatch.of(a), power, out[0], flags);
    }
  }
}
