package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.R064Store;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Singular values of dense square matrices, with and without vectors. */
@Headline(
    value = {"n=2,3,4,16", "vectors=true"},
    peers = {"nativeDgesvd", "nativeDgesdd", "nativeEigen"})
@Title("SVD, {n} × {n}")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class MatrixSvdBenchmark {
  @Param({"2", "3", "4", "8", "16", "32"})
  public int n;

  @Param({"true", "false"})
  public boolean vectors;

  private double[] a;
  private double[] spectrum;
  private MatrixBatch batch;
  private Buffers out;
  private DMatrixRMaj matrix;
  private SingularValueDecomposition_F64<DMatrixRMaj> ejml;
  private R064Store store;
  private SingularValue<Double> ojalgo;

  @Setup
  public void generate(BenchmarkParams trial) {
    a = Buffers.general(n);
    spectrum = new double[n];
    batch = MatrixBatch.wrap(n, n, a);
    out = new Buffers(n);
    WarmUp.untilCompiled(trial, this::lanewise);
    matrix = new DMatrixRMaj(n, n);
    ejml = DecompositionFactory_DDRM.svd(n, n, vectors, vectors, true);
    store = R064Store.FACTORY.make(n, n);
    ojalgo = SingularValue.R064.make(store);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    if (vectors) {
      out.solver.svd(batch, out.left, out.values, out.right, out.flags);
    } else {
      out.solver.singularValues(batch, out.values, out.flags);
    }
  }

  /** EJML is not charged for sorting its results. */
  @Benchmark
  public void ejml() {
    for (int p = 0; p < Buffers.COUNT; p++) {
      Buffers.load(a, p, matrix.data);
      ejml.decompose(matrix);
      System.arraycopy(ejml.getSingularValues(), 0, out.values, p * n, n);
      if (vectors) {
        System.arraycopy(ejml.getU(matrix, false).data, 0, out.left, p * n * n, n * n);
        System.arraycopy(ejml.getV(matrix, true).data, 0, out.right, p * n * n, n * n);
      }
    }
  }

  /** It sees each matrix transposed, so its U is our V. */
  @Benchmark
  public void ojalgo() {
    for (int p = 0; p < Buffers.COUNT; p++) {
      Buffers.load(a, p, store.data);
      if (vectors) {
        ojalgo.decompose(store);
        out.store(ojalgo.getV(), out.left, p);
        out.store(ojalgo.getU().transpose(), out.right, p);
      } else {
        ojalgo.computeValuesOnly(store);
      }
      ojalgo.getSingularValues(spectrum);
      System.arraycopy(spectrum, 0, out.values, p * n, n);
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

  @Benchmark
  public void nativeEigen() {
    out.runEigen("svd", a, vectors ? 1 : 0);
  }

  /** The error is the larger of the residual and the loss of orthogonality. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    if (vectors) {
      out.harden(a, (values, seed) -> DenseMatrices.withSingularValues(n, n, values, seed));
      Notes.rerun(this, trial);
      boolean transposed = Notes.method(trial).startsWith("nativeDges");
      out.noteWorst(
          p -> {
            double[] u = Buffers.part(transposed ? out.right : out.left, p);
            double[] vt = Buffers.part(transposed ? out.left : out.right, p);
            return out.svdError(p, Buffers.part(a, p), u, vt);
          });
    }
  }
}
