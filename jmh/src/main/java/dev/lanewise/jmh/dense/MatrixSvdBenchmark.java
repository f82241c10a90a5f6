package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.Headline;
import dev.lanewise.matrix.MatrixBatch;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Singular values of dense square matrices, with and without vectors. */
@Headline(
    value = {"n=3,16", "vectors=true"},
    peers = {"nativeDgesvd", "nativeDgesdd"})
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class MatrixSvdBenchmark {
  @Param({"3", "8", "16", "32"})
  public int n;

  @Param({"true", "false"})
  public boolean vectors;

  private double[] a;
  private MatrixBatch batch;
  private Buffers out;
  private DMatrixRMaj matrix;
  private SingularValueDecomposition_F64<DMatrixRMaj> svd;

  @Setup
  public void generate(BenchmarkParams trial) {
    a = Buffers.general(n);
    batch = MatrixBatch.wrap(n, n, a);
    out = new Buffers(n);
    Buffers.warmUp(trial, this::lanewise);
    matrix = new DMatrixRMaj(n, n);
    svd = DecompositionFactory_DDRM.svd(n, n, vectors, vectors, true);
  }

  @Benchmark
  public void lanewise() {
    if (vectors) {
      out.solver.svd(batch, out.left, out.values, out.right, out.flags);
    } else {
      out.solver.singularValues(batch, out.values, out.flags);
    }
  }

  /** EJML is not charged for sorting its results or copying them out. */
  @Benchmark
  public void ejml(Blackhole sink) {
    for (int i = 0; i < Buffers.COUNT; i++) {
      sink.consume(svd.decompose(Buffers.load(matrix, a, i)));
    }
  }

  @Benchmark
  public void nativeDgesvd() {
    out.runPeer("dgesvd_batch", a, vectors ? 1 : 0);
  }

  @Benchmark
  public void nativeDgesdd() {
    out.runPeer("dgesdd_batch", a, vectors ? 1 : 0);
  }
}
