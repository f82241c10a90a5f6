package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * A few eigenvectors of one node, computed side by side from twisted factorizations. Row i of
 * vector j is at {@code i * stride + j}.
 */
public final class TwistedVectors {
  /** Two vectors of the widest kind, which keeps those of order 2000 in the second cache. */
  static final int CAPACITY = 16;

  /** Room to find an aligned start. */
  private static final int SPARE = 256;

  public int size;
  public int stride;

  /** The eigenvalues in the node, and in the unreduced matrix. */
  public final double[] shift = new double[CAPACITY];

  public final double[] value = new double[CAPACITY];

  public double[] cells = {};

  /** Where the reciprocals of the stationary pivots start, which in the end are the vectors. */
  public int entries;

  /** Where s(i) - τ starts, and then the reciprocals of the progressive pivots. */
  public int work;

  /** The row in which the two transforms meet, and the range from which it is chosen. */
  public final double[] twist = new double[CAPACITY];

  public final double[] firstTwist = new double[CAPACITY];
  public final double[] lastTwist = new double[CAPACITY];

  /** The range of rows beyond which all entries are below roundoff. */
  public final double[] firstSignificant = new double[CAPACITY];

  public final double[] lastSignificant = new double[CAPACITY];

  /** For even rows and then odd ones, the sums of squares, and later the scale factors. */
  public final double[] scale = new double[2 * CAPACITY];

  /** The first entry of largest magnitude, among the rows that decide the sign. */
  public final double[] peak = new double[CAPACITY];

  /** The square of each residual's norm. */
  public final double[] residual = new double[CAPACITY];

  /** The output column of each vector, or -1 if it is not to be stored. */
  final int[] column = new int[CAPACITY];

  /** The rows to store of each vector, from the first up to the second. */
  final int[] storedFrom = new int[CAPACITY];

  final int[] storedTo = new int[CAPACITY];

  int order;

  TwistedVectors() {}

  /** Runs the stationary transform alone. */
  void factor(TreeNode node, Mr3Kernels kernels) {
    Interrupts.check();
    order = node.order;
    stride = kernels.pad(shift, size);
    int length = Math.multiplyExact(order + 1, stride);
    if (cells.length < 2L * length + SPARE) {
      cells = new double[Math.toIntExact(2L * length + SPARE)];
    }
    entries = kernels.alignedStart(cells, length);
    work = entries + length;
    kernels.stationary().factor(node, this);
  }

  /** Computes the unit vectors, their peaks and their residuals. */
  void compute(TreeNode node, ScaledSubmatrix part, Mr3Kernels kernels) {
    factor(node, kernels);
    Arrays.fill(firstTwist, size, stride, firstTwist[0]);
    Arrays.fill(lastTwist, size, stride, lastTwist[0]);
    kernels.twisted().twist(node, this);
    kernels.twisted().solveAbove(node, this);
    kernels.twisted().solveBelow(node, this);
    for (int j = 0; j < stride; j++) {
      // The even and odd rows of a Golub-Kahan vector are unit vectors of V and U.
      double even = scale[j];
      double odd = scale[stride + j];
      scale[j] = 1 / Math.sqrt(part.golubKahan ? even : even + odd);
      scale[stride + j] = part.golubKahan ? 1 / Math.sqrt(odd) : scale[j];
    }
    kernels.twisted().normalize(part, this);
  }

  /** Chooses the rows of vector j to store: all, or all but the zeros at its ends. */
  void chooseRows(int j, boolean all) {
    storedFrom[j] = all ? 0 : firstZero(j, -1) + 1;
    storedTo[j] = all ? order : firstZero(j, order);
  }

  /** Searches from the twist toward a row beyond the matrix. Once an entry vanishes, all do. */
  private int firstZero(int j, int beyond) {
    int nonzero = (int) twist[j];
    int zero = beyond;
    while (Math.abs(zero - nonzero) > 1) {
      int middle = (zero + nonzero) >>> 1;
      if (cells[entries + middle * stride + j] == 0) {
        zero = middle;
      } else {
        nonzero = middle;
      }
    }
    return zero;
  }
}
