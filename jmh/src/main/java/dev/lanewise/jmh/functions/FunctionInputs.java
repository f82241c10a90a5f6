package dev.lanewise.jmh.functions;

import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.testmatrices.FunctionOracle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;

/** One batch of square matrices, in the form that each library wants, and room for the results. */
final class FunctionInputs {
  static final int COUNT = 256;

  /** How many hard matrices are checked. The oracle is slow. */
  private static final int CHECKED = 28;

  final double[] packed;
  final double[] results;
  private final int n;
  private final NativePeer peer = new NativePeer();

  FunctionInputs(int n, IntFunction<double[]> fromSeed) {
    this.n = n;
    packed = IntStream.range(0, COUNT).mapToObj(fromSeed).flatMapToDouble(Arrays::stream).toArray();
    results = new double[packed.length];
  }

  <M> List<M> as(Function<double[][], M> fromRows) {
    return IntStream.range(0, COUNT).mapToObj(this::rows).map(fromRows).toList();
  }

  void store(int problem, RealMatrix result) {
    for (int i = 0; i < n * n; i++) {
      results[problem * n * n + i] = result.getEntry(i / n, i % n);
    }
  }

  void runEigen(String function) {
    runEigen(function, "eigen.cpp");
  }

  /** Runs a function of one of this package's C++ files, compiled for this order. */
  void runEigen(String function, String file) {
    peer.run(
        () ->
            new NativeCall(
                FunctionInputs.class, file + " -DORDER=" + n, function, COUNT, packed, results));
  }

  /** Notes the worst relative error of the results. */
  void noteError(Function<double[], FunctionOracle> oracle) {
    noteWorst((x, p) -> oracle.apply(part(packed, p)).relativeError(x));
  }

  /** Notes the worst of the errors, each found from a result and the seed of its matrix. */
  void noteWorst(ToDoubleBiFunction<double[], Integer> error) {
    peer.fetch(results);
    Notes.error(
        IntStream.range(0, CHECKED)
            .mapToDouble(p -> error.applyAsDouble(part(results, p), p))
            .max()
            .orElseThrow());
  }

  private double[] part(double[] batch, int problem) {
    int size = batch.length / COUNT;
    return Arrays.copyOfRange(batch, problem * size, (problem + 1) * size);
  }

  private double[][] rows(int problem) {
    double[] a = part(packed, problem);
    double[][] rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(a, i * n, (i + 1) * n));
    return rows;
  }
}
