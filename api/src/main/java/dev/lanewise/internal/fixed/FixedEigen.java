package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static dev.lanewise.internal.kernel.Lane.shared;

import dev.lanewise.internal.kernel.Kernel;

/**
 * Symmetric eigenproblems. Orders 2 and 3 are direct. Order 4 has a direct start, and Jacobi sweeps
 * where that is not enough. A tile has the lower triangle, the values, the vectors if they are
 * wanted, and the marks.
 */
@Kernel.Unrolled
@Kernel.Floats
public class FixedEigen {
  /** The first rows of the values and of the vectors at order 4. */
  private static final int VALUES = 10;

  private static final int VECTORS = VALUES + 4;

  /** Solves the problems of a tile, of order 2, 3 or 4. */
  @Kernel
  public void solve(double[] tile, int start, int end, int order, boolean vectors) {
    if (order == 2 && vectors) {
      pairs2(tile, start, end);
    } else if (order == 2) {
      values2(tile, start, end);
    } else if (order == 3 && vectors) {
      pairs3(tile, start, end);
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
      pairs4(tile, start, end);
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
  public void pairs2(double[] tile, int start, int end) {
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
  public void pairs3(double[] tile, int start, int end) {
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
  public void pairs4(double[] tile, int start, int end) {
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
    double[][] a = rows.symmetric(4);
    Magnitude magnitude = Magnitude.normalize(a, true);
    rows.set(VALUES, magnitude.power());
    rows.set(vectors ? VECTORS + 16 : VECTORS, magnitude.mark());
    double[][] v = FixedFactors.nearlyDiagonalize(a);
    rows.setSymmetric(a);
    if (vectors) {
      rows.skip(VECTORS).setSquare(v);
    }
  }

  private static void direct(TileRows rows, int n, boolean vectors) {
    TileRows out = rows.skip(TileRows.triangle(n));
    double[][] a = rows.symmetric(n);
    Magnitude magnitude = Magnitude.normalize(a, true);
    out.set(vectors ? n + n * n : n, magnitude.mark());
    FixedFactors.eigenpairs(a).writeEigenpairs(out, magnitude.power(), vectors);
  }

  private static boolean coupled(TileRows rows) {
    double[][] a = rows.symmetric(4);
    boolean coupled = false;
    for (int q = 1; q < 4; q++) {
      for (int p = 0; p < q; p++) {
        coupled |= Rotation.couples(a[q][p], a[p][p], a[q][q]);
      }
    }
    return coupled;
  }

  private static void turn(TileRows rows, boolean vectors) {
    double[][] a = rows.symmetric(4);
    RoundRobin step = new RoundRobin(Rotation.diagonalize(a, 0, 1), Rotation.diagonalize(a, 2, 3));
    double[][] between = {{a[2][0], a[2][1]}, {a[3][0], a[3][1]}};
    step.upper().turnColumns(between, 0, 1);
    step.lower().turnRows(between, 0, 1);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j <= i; j++) {
        int p = RoundRobin.next(i);
        int q = RoundRobin.next(j);
        double entry = i >= 2 && j < 2 ? between[i - 2][j] : a[i][j];
        rows.set(TileRows.triangle(Math.max(p, q)) + Math.min(p, q), entry);
      }
    }
    if (vectors) {
      step.turnColumns(rows.skip(VECTORS));
    }
  }

  private static void finish(TileRows rows, boolean vectors) {
    int marks = vectors ? VECTORS + 16 : VECTORS;
    rows.set(marks, coupled(rows) ? 1 : rows.get(marks));
    double[][] v = vectors ? rows.skip(VECTORS).square(4) : FixedFactors.none();
    new FixedFactors(FixedFactors.none(), SmallMatrices.diagonal(rows.symmetric(4)), v)
        .writeEigenpairs(rows.skip(VALUES), rows.get(VALUES), vectors);
  }
}
