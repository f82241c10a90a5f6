package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneBits.roughReciprocal;
import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.complex.LaneRows.write;
import static dev.lanewise.engine.lanes.LaneErrorFree.productError;
import static dev.lanewise.engine.lanes.LaneErrorFree.sumError;
import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.load;
import static dev.lanewise.internal.complex.ComplexKernels.ROW;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@code Doubled}: a row of numbers, and each operation a pass over it. */
final class LaneDoubled {
  final double[] high = new double[ROW];
  final double[] low = new double[ROW];

  void sum(LaneDoubled a, LaneDoubled b, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector aHigh = load(a.high, i);
            DoubleVector bHigh = load(b.high, i);
            DoubleVector sum = aHigh.add(bHigh);
            sumError(aHigh, bHigh, sum).add(load(a.low, i).add(load(b.low, i))).intoArray(low, i);
            sum.intoArray(high, i);
          }
        });
  }

  void product(LaneDoubled a, LaneDoubled b, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector aHigh = load(a.high, i);
            DoubleVector bHigh = load(b.high, i);
            DoubleVector product = aHigh.mul(bHigh);
            DoubleVector error = productError(aHigh, bHigh, product);
            load(a.low, i).fma(bHigh, aHigh.fma(load(b.low, i), error)).intoArray(low, i);
            product.intoArray(high, i);
          }
        });
  }

  void quotient(LaneDoubled a, LaneDoubled b, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector aHigh = load(a.high, i);
            DoubleVector bHigh = load(b.high, i);
            DoubleVector reciprocal = all(1).div(bHigh);
            DoubleVector quotient = aHigh.mul(reciprocal);
            DoubleVector negated = quotient.neg();
            DoubleVector residual = negated.fma(bHigh, aHigh).add(load(a.low, i));
            negated.fma(load(b.low, i), residual).mul(reciprocal).intoArray(low, i);
            quotient.intoArray(high, i);
          }
        });
  }

  /** Returns the low part of a square root. */
  static DoubleVector rootLow(DoubleVector square, DoubleVector squareLow, DoubleVector root) {
    return squareLow.sub(productError(root, root, square)).mul(roughReciprocal(root)).mul(0.5);
  }

  /** Returns the error of {@code sum}, which is a^2 + b^2 with each operation rounded. */
  static DoubleVector squaresError(DoubleVector a, DoubleVector b, DoubleVector sum) {
    DoubleVector aa = a.mul(a);
    DoubleVector bb = b.mul(b);
    return sumError(aa, bb, sum).add(productError(a, a, aa).add(productError(b, b, bb)));
  }

  void hypot(LaneDoubled x, Row y, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector a = load(x.high, i);
            DoubleVector b = read(y, i);
            DoubleVector sum = a.mul(a).add(b.mul(b));
            DoubleVector root = sum.sqrt();
            DoubleVector sumLow = a.add(a).fma(load(x.low, i), squaresError(a, b, sum));
            rootLow(sum, sumLow, root).intoArray(low, i);
            root.intoArray(high, i);
          }
        });
  }

  void value(Row out, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector leading = load(high, i);
            write(out, i, copySign(leading.add(load(low, i)), leading));
          }
        });
  }

  void times(LaneDoubled other, Row out, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector a = load(high, i);
            DoubleVector b = load(other.high, i);
            DoubleVector product = a.fma(b, a.fma(load(other.low, i), load(low, i).mul(b)));
            write(out, i, copySign(product, a.mul(b)));
          }
        });
  }
}
