package dev.lanewise.internal.mr3;

/**
 * Applies δ² / ((T - λ)² + δ²), which is δ times the imaginary part of (T - λ - iδ)⁻¹. It keeps the
 * eigenvectors within δ of λ and damps the others. Unlike inverse iteration with a real shift, it
 * amplifies no vector of a cluster far beyond another, so orthogonalizing afterwards loses nothing.
 */
final class SpectralFilter {
  /** For each row of U, the real and imaginary parts of: 1 / pivot, its neighbour, the solution. */
  private static final int INVERSE = 0;

  private static final int NEIGHBOUR = 2;
  private static final int SOLUTION = 4;

  /** The real entry two places right of the pivot. */
  private static final int FILL = 6;

  private static final int ROW = 7;

  private double[] rows = {};

  /** Replaces x, by Gaussian elimination with partial pivoting. */
  void apply(ScaledSubmatrix matrix, double lambda, double delta, double[] x) {
    int n = matrix.order;
    if (rows.length < (n + 2L) * ROW) {
      rows = new double[Math.multiplyExact(n + 2, ROW)];
    }
    eliminate(matrix, lambda, delta, x);
    put((n + 1) * ROW + SOLUTION, 0, 0);
    for (int at = (n - 1) * ROW; at >= 0; at -= ROW) {
      int solution = at + SOLUTION;
      rows[solution] -= rows[at + FILL] * rows[solution + 2 * ROW];
      rows[solution + 1] -= rows[at + FILL] * rows[solution + 2 * ROW + 1];
      subtractProduct(solution, rows[solution + ROW], rows[solution + ROW + 1], at + NEIGHBOUR);
      double re = rows[solution];
      double im = rows[solution + 1];
      put(solution, 0, 0);
      subtractProduct(solution, -re, -im, at + INVERSE);
      x[at / ROW] = delta * rows[solution + 1];
    }
  }

  private void eliminate(ScaledSubmatrix matrix, double lambda, double delta, double[] x) {
    int n = matrix.order;
    put(INVERSE, matrix.diagonal[0] - lambda, -delta);
    put(NEIGHBOUR, matrix.e[0], 0);
    put(SOLUTION, x[0], 0);
    for (int i = 0; i < n; i++) {
      int at = i * ROW;
      int next = at + ROW;
      boolean last = i == n - 1;
      double e = matrix.e[i];
      double c = last ? 0 : matrix.diagonal[i + 1] - lambda;
      double nextE = last ? 0 : matrix.e[i + 1];
      double nextX = last ? 0 : x[i + 1];
      double re = rows[at];
      double im = rows[at + 1];
      double square = re * re + im * im;
      if (square >= e * e) {
        put(at + INVERSE, re / square, -im / square);
        rows[at + FILL] = 0;
        put(next, c, -delta);
        put(next + NEIGHBOUR, nextE, 0);
        put(next + SOLUTION, nextX, 0);
        re = e * rows[at];
        im = e * rows[at + 1];
      } else {
        re /= e;
        im /= e;
        put(next, rows[at + NEIGHBOUR], rows[at + NEIGHBOUR + 1]);
        put(next + NEIGHBOUR, -re * nextE, -im * nextE);
        put(next + SOLUTION, rows[at + SOLUTION], rows[at + SOLUTION + 1]);
        put(at + INVERSE, 1 / e, 0);
        put(at + NEIGHBOUR, c, -delta);
        put(at + SOLUTION, nextX, 0);
        rows[at + FILL] = nextE;
      }
      subtractProduct(next, re, im, at + NEIGHBOUR);
      subtractProduct(next + SOLUTION, re, im, at + SOLUTION);
    }
  }

  private void put(int at, double re, double im) {
    rows[at] = re;
    rows[at + 1] = im;
  }

  private void subtractProduct(int at, double re, double im, int factor) {
    rows[at] -= re * rows[factor] - im * rows[factor + 1];
    rows[at + 1] -= re * rows[factor + 1] + im * rows[factor];
  }
}
