package dev.lanewise.internal.functions;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;

/**
 * A polynomial of degree 16 that agrees with exp(A) - I up to degree 15, in four products and no
 * solve. The scheme is the "15+" of Sastre, Ibáñez and Defez, <i>Boosting the computation of the
 * matrix exponential</i>.
 *
 * <p>Y(0) is A, and stage s makes Y(s + 1) = L R + D, where L, R and D are combinations of the
 * earlier Y. So Y(1) is A², and Y(4) is the result. The coefficients solve the fourteen equations
 * for degrees 2 to 15.
 */
final class TaylorPolynomial {
  static final int STAGES = 4;

  /** The stages before this one have no D, and their L is the latest Y. */
  static final int FIRST_WITH_ADDEND = 2;

  static final double[][] LEFT = {
    {1},
    {0, 1},
    {0.4017568440673568, -0.008709066576837676, 1},
    {2.2242091724963737, 0.23810703738709874, 0, 1}
  };

  static final double[][] RIGHT = {
    {1},
    {0.002945531440279683, 0.00040187616102010357},
    {0, 0.03230762888122312, 1},
    {-0.04130276365929783, 0, -5.792361707073261, 1}
  };

  static final double[][] ADDEND = {
    {0},
    {0, 0},
    {0, 0.02338576034271299, 5.7689885130261445},
    {1, 0.3484665863364574, -63.317124558833704, 10.408017352313543}
  };

  private TaylorPolynomial() {}

  /** Returns entry i of a combination. The higher powers are smaller, so they are added first. */
  static Entry combine(double[] coefficients, Entries[] y, int i) {
    Entry sum = y[0].zero();
    boolean started = false;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      double c = coefficients[k];
      if (c != 0) {
        Entry term = y[k].get(i);
        sum = started ? sum.plusProduct(term, c) : c == 1 ? term : term.times(c);
        started = true;
      }
    }
    return sum;
  }
}
