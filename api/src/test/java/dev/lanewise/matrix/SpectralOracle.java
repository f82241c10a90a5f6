package dev.lanewise.matrix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Functions of a small definite matrix, from eigenpairs of 60 digits by two-sided Jacobi rotations.
 * Only the scalar function is evaluated in doubles.
 */
final class SpectralOracle {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-70");

  private final int n;
  private final BigDecimal[][] a;
  private final BigDecimal[][] vectors;
  final double[] values;

  SpectralOracle(double[] entries) {
    n = Squares.order(entries);
    a = new BigDecimal[n][n];
    vectors = new BigDecimal[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a[i][j] = new BigDecimal(entries[Math.max(i, j) * n + Math.min(i, j)], DIGITS);
        vectors[i][j] = i == j ? BigDecimal.ONE : BigDecimal.ZERO;
      }
    }
    for (boolean turned = true; turned; ) {
      turned = false;
      for (int q = 1; q < n; q++) {
        for (int p = 0; p < q; p++) {
          turned |= rotate(p, q);
        }
      }
    }
    values = new double[n];
    Arrays.setAll(values, k -> a[k][k].doubleValue());
  }

  private boolean rotate(int p, int q) {
    BigDecimal b = a[p][q];
    if (b.pow(2).compareTo(NEGLIGIBLE.multiply(a[p][p]).multiply(a[q][q]).abs()) <= 0) {
      return false;
    }
    BigDecimal cotangent = a[q][q].subtract(a[p][p]).divide(b.add(b), DIGITS);
    BigDecimal root = cotangent.pow(2).add(BigDecimal.ONE).sqrt(DIGITS);
    BigDecimal t =
        BigDecimal.ONE.divide(cotangent.add(cotangent.signum() < 0 ? root.negate() : root), DIGITS);
    BigDecimal c = BigDecimal.ONE.divide(t.pow(2).add(BigDecimal.ONE).sqrt(DIGITS), DIGITS);
    BigDecimal s = t.multiply(c, DIGITS);
    BigDecimal first = a[p][p].subtract(t.multiply(b), DIGITS);
    BigDecimal second = a[q][q].add(t.multiply(b), DIGITS);
    for (int i = 0; i < n; i++) {
      turn(vectors[i], p, q, c, s);
      turn(a[i], p, q, c, s);
    }
    for (int i = 0; i < n; i++) {
      a[p][i] = i == p ? first : i == q ? BigDecimal.ZERO : a[i][p];
      a[q][i] = i == q ? second : i == p ? BigDecimal.ZERO : a[i][q];
    }
    return true;
  }

  private static void turn(BigDecimal[] row, int p, int q, BigDecimal c, BigDecimal s) {
    BigDecimal x = row[p];
    row[p] = c.multiply(x).subtract(s.multiply(row[q]), DIGITS);
    row[q] = s.multiply(x).add(c.multiply(row[q]), DIGITS);
  }

  /** Returns Q f(Λ) Q'. */
  double[] apply(DoubleUnaryOperator f) {
    double[] x = new double[n * n];
    for (int i = 0; i < x.length; i++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int k = 0; k < n; k++) {
        BigDecimal weight = new BigDecimal(f.applyAsDouble(values[k]));
        sum = sum.add(vectors[i / n][k].multiply(vectors[i % n][k]).multiply(weight), DIGITS);
      }
      x[i] = sum.doubleValue();
    }
    return x;
  }

  /**
   * Returns the relative condition number in the 2-norm, or 1 if that is more. The derivative's
   * magnitude must be monotonic, so that it bounds the divided differences.
   *
   * @param slope x f'(x), which is in range where f is
   */
  double condition(DoubleUnaryOperator f, DoubleUnaryOperator slope) {
    double greatest = Squares.largest(values);
    double size = Squares.largest(Arrays.stream(values).map(f).toArray());
    return Arrays.stream(values)
        .map(x -> Math.abs(slope.applyAsDouble(x)) / size * (greatest / x))
        .reduce(1, Math::max);
  }
}
