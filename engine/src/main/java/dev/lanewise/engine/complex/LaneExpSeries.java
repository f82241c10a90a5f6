package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.internal.complex.Coefficients.COSH_0;
import static dev.lanewise.internal.complex.Coefficients.COSH_1;
import static dev.lanewise.internal.complex.Coefficients.COSH_2;
import static dev.lanewise.internal.complex.Coefficients.COSH_3;
import static dev.lanewise.internal.complex.Coefficients.COSH_4;
import static dev.lanewise.internal.complex.Coefficients.LN2_0;
import static dev.lanewise.internal.complex.Coefficients.LN2_1;
import static dev.lanewise.internal.complex.Coefficients.ONE_OVER_LN2;
import static dev.lanewise.internal.complex.Coefficients.SINH_0;
import static dev.lanewise.internal.complex.Coefficients.SINH_1;
import static dev.lanewise.internal.complex.Coefficients.SINH_2;
import static dev.lanewise.internal.complex.Coefficients.SINH_3;
import static dev.lanewise.internal.complex.Coefficients.SINH_4;
import static dev.lanewise.internal.complex.ComplexKernels.ROW;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Bits;
import dev.lanewise.internal.complex.ExpSeries;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@code ExpSeries}. */
final class LaneExpSeries {
  final double[] r = new double[ROW];
  final double[] even = new double[ROW];
  final double[] odd = new double[ROW];

  /** Returns 2^k, which costs less to find again than to store. */
  static DoubleVector power(DoubleVector x) {
    DoubleVector rounded = x.fma(ONE_OVER_LN2, ExpSeries.BIASED_ROUNDER);
    return rounded.viewAsIntegralLanes().lanewise(LSHL, Bits.FRACTION_WIDTH).viewAsFloatingLanes();
  }

  void of(Row x, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector given = read(x, i);
            DoubleVector rounded = given.fma(ONE_OVER_LN2, ExpSeries.BIASED_ROUNDER);
            DoubleVector k = rounded.sub(ExpSeries.BIASED_ROUNDER);
            DoubleVector exact = k.fma(all(-LN2_0), given);
            DoubleVector reduced = k.fma(all(-LN2_1), exact);
            DoubleVector z = reduced.mul(reduced);
            DoubleVector s = z.fma(SINH_4, SINH_3).fma(z, all(SINH_2));
            DoubleVector c = z.fma(COSH_4, COSH_3).fma(z, all(COSH_2));
            s = s.fma(z, all(SINH_1)).fma(z, all(SINH_0));
            c = c.fma(z, all(COSH_1)).fma(z, all(COSH_0));
            reduced.intoArray(r, i);
            z.mul(c).intoArray(even, i);
            reduced.mul(z).fma(s, k.fma(all(-LN2_1), exact.sub(reduced))).intoArray(odd, i);
          }
        });
  }
}
