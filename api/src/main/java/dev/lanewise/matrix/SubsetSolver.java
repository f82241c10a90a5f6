package dev.lanewise.matrix;

import dev.lanewise.Backend;
import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.BatchShapes;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.batch.ResultArray;
import dev.lanewise.internal.batch.SampleCalls;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.call.SampleData;
import dev.lanewise.internal.call.Shape;
import dev.lanewise.internal.dqds.BandKind;
import dev.lanewise.internal.dqds.ValuesKernel;
import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.flags.FlaggedResults;
import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.mr3.Mr3;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/**
 * Computes k selected eigenpairs of one symmetric tridiagonal, or singular triplets of one upper
 * bidiagonal, by MR³ in O(kn) time and O(n) workspace. The matrix is given as its n diagonal
 * entries {@code d} and n - 1 off-diagonal entries {@code e}, which are never modified.
 *
 * <p>Eigenvalues ascend and singular values descend. Selected values have the bits that {@link
 * Selection#all} gives them, with or without vectors and on every backend. The first component of
 * largest magnitude in an eigenvector or a right singular vector is positive.
 *
 * <p>Each operation has a form that throws {@link FlagException} if the problem is invalid,
 * overflows or does not converge, and one that reports to {@link Flags} of size 1. A NaN or
 * infinite entry is {@code INVALID}, with NaN results, or none for an interval. Wrong lengths and
 * indices beyond n are an {@link IllegalArgumentException}. If the calling thread is interrupted, a
 * call throws {@link CancellationException} and leaves it interrupted.
 *
 * <p>A solver owns its workspace, so threads may not share one.
 */
public final class SubsetSolver {

  /** Rough scalar nanoseconds for one row of one value, by which the gate counts work. */
  private static final long NANOS_PER_ENTRY = 20;

  /** The work of finding the root and the first brackets, in values. */
  private static final int OVERHEAD = 16;

  private static final int SAMPLE_ORDER = 40;

  private final Backend backend;
  private final Map<Task, LaneGate> gates = new EnumMap<>(Task.class);
  private final Counters counters = new Counters();
  private final Accuracy accuracy;
  private final Mr3 solver;

  private enum Task {
    EIGENVALUES(false, false),
    EIGENPAIRS(false, true),
    SINGULAR_VALUES(true, false),
    SVD(true, true);

    final boolean bidiagonal;
    final boolean vectors;

    Task(boolean bidiagonal, boolean vectors) {
      this.bidiagonal = bidiagonal;
      this.vectors = vectors;
    }

    /** Describes the task of selecting everything, whose samples compile the same kernels. */
    Operation describe(boolean high) {
      BandKind kind = bidiagonal ? BandKind.BIDIAGONAL : BandKind.TRIDIAGONAL;
      Operation operation =
          Operation.of(
                  "SUBSET_" + this + (high ? " high" : ""),
                  () ->
                      high
                          ? ValuesKernel.rounded(kind, Mr3.kernel(bidiagonal))
                          : Mr3.kernel(bidiagonal))
              .inBands();
      operation.out("values", Extent.DIAGONAL);
      if (vectors) {
        operation.out("u", Extent.LEFT);
      }
      return vectors && bidiagonal ? operation.out("vt", Extent.RIGHT) : operation;
    }
  }

  private SubsetSolver(Backend backend, Accuracy accuracy) {
    this.backend = Objects.requireNonNull(backend, "backend");
    this.accuracy = Objects.requireNonNull(accuracy, "accuracy");
    solver = new Mr3(accuracy == Accuracy.HIGH);
  }

  /** Returns a solver on the best backend. */
  public static SubsetSolver create() {
    return create(Backend.best());
  }

  /** Returns a solver on the given backend. */
  public static SubsetSolver create(Backend backend) {
    return new SubsetSolver(backend, Accuracy.DEFAULT);
  }

  /**
   * Returns a new solver that computes values to the given accuracy. With {@link Accuracy#HIGH},
   * singular values are within one ulp, and eigenvalues within 2⁻⁵³ times the norm.
   */
  public SubsetSolver withAccuracy(Accuracy other) {
    return new SubsetSolver(backend, other);
  }

  /** Returns the accuracy of this solver's values. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Returns this solver's backend. */
  public Backend backend() {
    return backend;
  }

  /** Returns the problems and repairs since this solver was made or its statistics were reset. */
  public Statistics statistics() {
    return new Statistics(counters);
  }

  /** Zeroes the statistics. */
  public void resetStatistics() {
    counters.clear();
  }

  /** Runs all operations on samples until the JIT has compiled them, and returns this solver. */
  public SubsetSolver warmUp() {
    for (Task task : Task.values()) {
      gate(task).warmUp(List.of(new Shape(SAMPLE_ORDER, SAMPLE_ORDER, SampleData.KINDS)));
    }
    return this;
  }

  /** Returns selected eigenvalues of a tridiagonal. */
  public double[] eigenvalues(double[] d, double[] e, Selection selection) {
    return eigenvalues(d, e, selection, FlagAccess.trapping(1));
  }

  /** As {@link #eigenvalues(double[], double[], Selection)}, but reports to {@code flags}. */
  public double[] eigenvalues(double[] d, double[] e, Selection selection, Flags flags) {
    return solve(Task.EIGENVALUES, d, e, selection, flags)[0].array;
  }

  /** Returns selected eigenvalues of a tridiagonal, with their vectors in an n by k matrix. */
  public Eigenpairs eigenpairs(double[] d, double[] e, Selection selection) {
    return eigenpairs(d, e, selection, FlagAccess.trapping(1));
  }

  /** As {@link #eigenpairs(double[], double[], Selection)}, but reports to {@code flags}. */
  public Eigenpairs eigenpairs(double[] d, double[] e, Selection selection, Flags flags) {
    return new Eigenpairs(solve(Task.EIGENPAIRS, d, e, selection, flags));
  }

  /** Returns selected singular values of a bidiagonal. */
  public double[] singularValues(double[] d, double[] e, Selection selection) {
    return singularValues(d, e, selection, FlagAccess.trapping(1));
  }

  /** As {@link #singularValues(double[], double[], Selection)}, but reports to {@code flags}. */
  public double[] singularValues(double[] d, double[] e, Selection selection, Flags flags) {
    return solve(Task.SINGULAR_VALUES, d, e, selection, flags)[0].array;
  }

  /** Returns selected singular values of a bidiagonal, with U, n by k, and Vᵀ, k by n. */
  public Svd svd(double[] d, double[] e, Selection selection) {
    return svd(d, e, selection, FlagAccess.trapping(1));
  }

  /** As {@link #svd(double[], double[], Selection)}, but reports to {@code flags}. */
  public Svd svd(double[] d, double[] e, Selection selection, Flags flags) {
    return new Svd(solve(Task.SVD, d, e, selection, flags));
  }

  private ResultArray[] solve(Task task, double[] d, double[] e, Selection selection, Flags flags) {
    Chunk chunk = wrap(d, e);
    int n = chunk.rows;
    int k = Objects.requireNonNull(selection, "selection").certainCount(n);
    FlagSink sink = FlagAccess.open(flags, 1);
    int vectorLength = task.vectors ? n : 0;
    requireFit(vectorLength, k);
    Interrupts.check();
    counters.problems++;
    chunk.flags = sink.bytes();
    chunk.flag(0, 0);
    LaneGate gate = gate(task);
    long nanos = (long) (NANOS_PER_ENTRY * (double) n * ((double) k + OVERHEAD));
    chunk.lanes = gate.enter(n, n, 1, nanos);
    boolean valid = n > 0 && solver.load(chunk, 0, task.bidiagonal);
    if (valid) {
      k = selection.apply(solver, n);
      requireFit(vectorLength, k);
    }
    ResultArray[] results = {
      allocate(chunk.values, k, k, Extent.DIAGONAL),
      allocate(chunk.left, vectorLength, k, Extent.FULL),
      allocate(chunk.right, k, task.bidiagonal ? vectorLength : 0, Extent.FULL)
    };
    if (valid) {
      solver.write(chunk, 0);
    } else if (n > 0) {
      chunk.invalidate(0);
    }
    gate.leave();
    sink.finish(new Values(chunk.values.array));
    return results;
  }

  private LaneGate gate(Task task) {
    return gates.computeIfAbsent(
        task,
        key -> SampleCalls.gate(key.describe(accuracy == Accuracy.HIGH), false, backend, null));
  }

  private Chunk wrap(double[] d, double[] e) {
    int n = Objects.requireNonNull(d, "d").length;
    if (Objects.requireNonNull(e, "e").length != Math.max(0, n - 1)) {
      throw new IllegalArgumentException(
          "d has " + n + " entries, so e needs " + Math.max(0, n - 1) + ", but has " + e.length);
    }
    Chunk chunk = new Chunk(counters);
    chunk.rows = n;
    chunk.columns = n;
    chunk.count = 1;
    chunk.entries.set(d, 0, n);
    chunk.offDiagonal.set(e, 0, e.length);
    return chunk;
  }

  private static void requireFit(int length, int count) {
    if ((long) length * count > Memory.LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          count + " vectors of length " + length + " do not fit one array; select fewer");
    }
  }

  private static ResultArray allocate(Slot slot, int rows, int columns, Extent extent) {
    ResultArray result = new ResultArray(BatchShapes.uniform(rows, columns, 1), extent);
    slot.set(result.array, 0, result.array.length);
    return result;
  }

  /** The numbers that a substitution may replace. */
  private static final class Values implements FlaggedResults {
    private final double[] values;

    Values(double[] values) {
      this.values = values;
    }

    @Override
    public int parts(int index) {
      return values.length;
    }

    @Override
    public double get(int index, int part) {
      return values[part];
    }

    @Override
    public void set(int index, int part, double value) {
      values[part] = value;
    }
  }
}
