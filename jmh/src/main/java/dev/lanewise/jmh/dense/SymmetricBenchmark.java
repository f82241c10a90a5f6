package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.Headline;
import dev.lanewise.matrix.SymmetricBatch;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Eigenvalues of dense symmetric matrices, with and without vectors. */
@Headline(
    value = {"n=3,16", "vectors=true"},
    peers = "nativeDsyev")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class SymmetricBenchmark {
  @Param({"3", "8", "16", "32"})
  public int n;

  @Param({"true", "false"})
  public boolean vectors;

  private double[] a;
  private SymmetricBatch batch;
  private Buffers out;
  private DMatrixRMaj matrix;
  private EigenDecomposition_F64<DMatrixRMaj> eigen;

  @Setup
  public void generate(BenchmarkParams trial) {
    a = Buffers.symmetric(n);
    batch = SymmetricBatch.wrap(n, a);
    out = new Buffers(n);
    Buffers.warmUp(trial, this::lanewise);
    matrix = new DMatrixRMaj(n, n);
    eigen = DecompositionFactory_DDRM.eig(n, vectors, true);
  }

  @Benchmark
  public void lanewise() {
    if (vectors) {
      out.solver.eigenpairs(batch, out.values, out.left, out.flags);
    } else {
      out.solver.eigenvalues(batch, out.values, out.flags);
    }
  }

  /** EJML is not charged for sorting its results or copying them out. */
  @Benchmark
  public void ejml(Blackhole sink) {
    for (int i = 0; i < Buffers.COUNT; i++) {
      sink.consume(eigen.decompose(Buffers.load(matrix, a, i)));
    }
  }

  @Benchmark
  public void nativeDsyev() {
    out.runPeer("dsyev_batch", a, vectors ? 1 : 0);
  }
}
