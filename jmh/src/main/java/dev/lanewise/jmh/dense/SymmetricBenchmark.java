package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ojalgo.matrix.decomposition.Eigenvalue;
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

/** Eigenvalues of dense symmetric matrices, with and without vectors. */
@Headline(
    value = {"n=2,3,4,16", "vectors=true"},
    peers = {"nativeDsyev", "nativeEigen", "nativeEigenDirect"})
@Title("Symmetric eigenpairs, {n} × {n}")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class SymmetricBenchmark {
  @Param({"2", "3", "4", "8", "16", "32"})
  public int n;

  @Param({"true", "false"})
  public boolean vectors;

  private double[] a;
  private double[] spectrum;
  private SymmetricBatch batch;
  private Buffers out;
  private DMatrixRMaj matrix;
  private EigenDecomposition_F64<DMatrixRMaj> ejml;
  private R064Store store;
  private Eigenvalue<Double> ojalgo;

  @Setup
  public void generate(BenchmarkParams trial) {
    a = Buffers.symmetric(n);
    spectrum = new double[n];
    batch = SymmetricBatch.wrap(n, a);
    out = new Buffers(n);
    WarmUp.untilCompiled(trial, this::lanewise);
    matrix = new DMatrixRMaj(n, n);
    ejml = DecompositionFactory_DDRM.eig(n, vectors, true);
    store = R064Store.FACTORY.make(n, n);
    ojalgo = Eigenvalue.R064.make(store, true);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    if (vectors) {
      out.solver.eigenpairs(batch, out.values, out.left, out.flags);
    } else {
      out.solver.eigenvalues(batch, out.values, out.flags);
    }
  }

  /** EJML is not charged for sorting its results. */
  @Benchmark
  public void ejml() {
    for (int p = 0; p < Buffers.COUNT; p++) {
      Buffers.load(a, p, matrix.data);
      ejml.decompose(matrix);
      for (int j = 0; j < n; j++) {
        out.values[p * n + j] = ejml.getEigenvalue(j).real;
        for (int i = 0; vectors && i < n; i++) {
          out.left[(p * n + i) * n + j] = ejml.getEigenVector(j).data[i];
        }
      }
    }
  }

  @Benchmark
  public void ojalgo() {
    for (int p = 0; p < Buffers.COUNT; p++) {
      Buffers.load(a, p, store.data);
      if (vectors) {
        ojalgo.decompose(store);
        out.store(ojalgo.getV(), out.left, p);
      } else {
        ojalgo.computeValuesOnly(store);
      }
      ojalgo.getEigenvalues(spectrum, Optional.empty());
      System.arraycopy(spectrum, 0, out.values, p * n, n);
    }
  }

  @Benchmark
  public void nativeDsyev() {
    out.runPeer("dsyev_batch", a, vectors ? 1 : 0);
  }

  @Benchmark
  public void nativeEigen() {
    out.runEigen("iterative", a, vectors ? 1 : 0);
  }

  /** Closed forms at orders 2 and 3. At other orders Eigen iterates. */
  @Benchmark
  public void nativeEigenDirect() {
    out.runEigen("direct", a, vectors ? 1 : 0);
  }

  /** The error is the larger of the residual and the loss of orthogonality. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    if (vectors) {
      out.harden(a, DenseMatrices::withEigenvalues);
      Notes.rerun(this, trial);
      boolean columnMajor = Notes.method(trial).equals("nativeDsyev");
      out.noteWorst(p -> out.eigenpairsError(p, Buffers.part(a, p), columnMajor));
    }
  }
}
