package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static dev.lanewise.internal.kernel.Lane.byPrecision;
import static dev.lanewise.internal.kernel.Lane.shared;

import dev.lanewise.internal.kernel.Kernel;

/**
 * SVDs of square matrices. Orders 2 and 3 are direct. Order 4 starts from the eigenvectors of AᵀA,
 * and takes one-sided Jacobi sweeps and then a QR factorization of AV, so that U is orthogonal
 * whatever the rank. A tile has the matrix, the values, U and Vᵀ if they are wanted, and the marks.
 */
@Kernel.Unrolled
@Kernel.Floats
public class FixedSvd {
  /** The first rows of the values, of U and of V at order 4. */
  private static final int VALUES = 16;

  private static final int LEFT = VALUES + 4;
  private static final int RIGHT = LEFT + 16;

  /** The roundoff of a product of two columns, relative to the longer one, is less than this. */
  private static final double NOISE = 8 * Rotation.TOLERANCE;

  /** AV is scaled by this in the end, so that the squares of tiny columns do not underflow. */
  private static final double HEADROOM = byPrecision(0x1p507, 0x1p59f);

  /** Solves the problems of a tile, of order 2, 3 or 4. */
  @Kernel
  public void solve(double[] tile, int start, int end, int order, boolean vectors) {
    if (order == 2 && vectors) {
      svd2(tile, start, end);
    } else if (order == 2) {
      values2(tile, start, end);
    } else if (order == 3 && vectors) {
      svd3(tile, start, end);
    } else if (order == 3) {
      values3(tile, start, end);
    } else {
      iterate(tile, start, end, vectors);
    }
  }

  /** Solves problems of order 4. */
  @Kernel
  public void iterate(double[] tile, int start, int end, boolean vectors) {
    if (vectors) {
      beginWithVectors(tile, start, end);
    } else {
      begin(tile, start, end);
    }
    for (int sweep = 0; sweep < RoundRobin.SWEEP_LIMIT; sweep++) {
      if (!isCoupled(tile, start, end)) {
        break;
      }
      for (int step = 0; step < shared(RoundRobin.STEPS); step++) {
        if (vectors) {
          stepWithVectors(tile, start, end);
        } else {
          step(tile, start, end);
        }
      }
    }
    if (vectors) {
      svd4(tile, start, end);
    } else {
      values4(tile, start, end);
    }
  }

  /** Tells whether any problem has yet to converge. */
  @Kernel
  public boolean isCoupled(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      if (any(coupled(new TileRows(tile, lane)))) {
        return true;
      }
    }
    return false;
  }

  /** Values of order 2. */
  @Kernel(pass = 64)
  public void values2(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      direct(new TileRows(tile, lane), 2, false);
    }
  }

  /** Values and vectors of order 2. */
  @Kernel(pass = 64)
  public void svd2(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      direct(new TileRows(tile, lane), 2, true);
    }
  }

  /** Values of order 3. */
  @Kernel(pass = 44)
  public void values3(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      direct(new TileRows(tile, lane), 3, false);
    }
  }

  /** Values and vectors of order 3. */
  @Kernel(pass = 44)
  public void svd3(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      direct(new TileRows(tile, lane), 3, true);
    }
  }

  /** A third of a sweep. */
  @Kernel(pass = 44)
  public void step(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      turn(new TileRows(tile, lane), false);
    }
  }

  /** A third of a sweep, with V. */
  @Kernel(pass = 44)
  public void stepWithVectors(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      turn(new TileRows(tile, lane), true);
    }
  }

  /** Sorts values of order 4. */
  @Kernel(pass = 44)
  public void values4(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      finish(new TileRows(tile, lane), false);
    }
  }

  /** Sorts values and vectors of order 4. */
  @Kernel(pass = 44)
  public void svd4(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      finish(new TileRows(tile, lane), true);
    }
  }

  /** Begins order 4. */
  @Kernel(pass = 44)
  public void begin(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      prepare(new TileRows(tile, lane), false);
    }
  }

  /** Begins order 4, with V. */
  @Kernel(pass = 44)
  public void beginWithVectors(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      prepare(new TileRows(tile, lane), true);
    }
  }

  /** Scales a matrix, keeps the power in the row of the first value, and makes a first V. */
  private static void prepare(TileRows rows, boolean vectors) {
    double[][] a = rows.square(4);
    Magnitude magnitude = Magnitude.normalize(a, false);
    rows.set(VALUES, magnitude.power());
    rows.set(vectors ? RIGHT + 16 : LEFT, magnitude.mark());
    double[][] v = FixedFactors.nearlyDiagonalize(SmallMatrices.gram(a));
    rows.setSquare(SmallMatrices.product(a, v));
    if (vectors) {
      rows.skip(RIGHT).setSquare(v);
    }
  }

  private static void direct(TileRows rows, int n, boolean vectors) {
    TileRows out = rows.skip(n * n);
    double[][] a = rows.square(n);
    Magnitude magnitude = Magnitude.normalize(a, false);
    out.set(vectors ? n + 2 * n * n : n, magnitude.mark());
    FixedFactors svd = FixedFactors.svd(a);
    svd.sort(true);
    svd.writeSvd(out, magnitude.power(), vectors);
  }

  /** Tells whether two columns would leave more than roundoff above the diagonal of R. */
  private static boolean couples(double[][] gram, int p, int q) {
    double squares = gram[p][p] + gram[q][q];
    return gram[p][q] * gram[p][q] > fma(squares, NOISE * NOISE, Rotation.LEAST_SQUARE);
  }

  private static boolean coupled(TileRows rows) {
    double[][] gram = SmallMatrices.gram(rows.square(4));
    boolean coupled = false;
    for (int q = 1; q < 4; q++) {
      for (int p = 0; p < q; p++) {
        coupled |= couples(gram, p, q);
      }
    }
    return coupled;
  }

  private static Rotation orthogonalize(TileRows rows, int p) {
    double[][] gram = SmallMatrices.gram(SmallMatrices.part(rows.square(4), 0, p, p + 2));
    return Rotation.jacobi((gram[0][0] - gram[1][1]) * 0.5, gram[0][1], couples(gram, 0, 1));
  }

  private static void turn(TileRows rows, boolean vectors) {
    RoundRobin step = new RoundRobin(orthogonalize(rows, 0), orthogonalize(rows, 2));
    step.turnColumns(rows);
    if (vectors) {
      step.turnColumns(rows.skip(RIGHT));
    }
  }

  private static void finish(TileRows rows, boolean vectors) {
    int marks = vectors ? RIGHT + 16 : LEFT;
    rows.set(marks, coupled(rows) ? 1 : rows.get(marks));
    double[][] r = rows.square(4);
    double[][] v = vectors ? rows.skip(RIGHT).square(4) : FixedFactors.none();
    for (int i = 0; i < 16; i++) {
      r[i / 4][i % 4] *= HEADROOM;
    }
    new FixedFactors(r, SmallMatrices.diagonal(SmallMatrices.gram(r)), v).sort(true);
    double[] values = new double[4];
    double[][] u = triangularize(r, values);
    for (int j = 1; j < 4; j++) {
      // Rounding may have exchanged two values that agree but for their last bits.
      boolean larger = Math.abs(values[j]) > Math.abs(values[j - 1]);
      values[j] = larger ? Math.copySign(values[j - 1], values[j]) : values[j];
    }
    for (int j = 0; j < 4; j++) {
      values[j] *= 1 / HEADROOM;
    }
    new FixedFactors(u, values, v).writeSvd(rows.skip(VALUES), rows.get(VALUES), vectors);
  }

  /** Returns the Q of a QR factorization, and puts R's diagonal at the end of an array. */
  private static double[][] triangularize(double[][] a, double[] diagonal) {
    int n = a.length;
    double[] column = new double[n];
    for (int i = 0; i < n; i++) {
      column[i] = a[i][0];
    }
    AxisTurn turn = AxisTurn.of(column);
    turn.turnRows(a);
    diagonal[diagonal.length - n] = a[0][0];
    if (n == 2) {
      diagonal[diagonal.length - 1] = a[1][1];
      return turn.basis();
    }
    return SmallMatrices.turnRest(
        turn.basis(), triangularize(SmallMatrices.part(a, 1, 1, n), diagonal));
  }
}
