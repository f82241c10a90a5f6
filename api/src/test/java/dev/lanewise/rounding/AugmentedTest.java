package dev.lanewise.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lanewise.Flag;
import dev.lanewise.Flags;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AugmentedTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double MAX = Double.MAX_VALUE;
  private static final Rounding DOUBLES = Rounding.to(Format.FP64);

  private final Augmented augmented = Augmented.create();
  private final Flags flags = Flags.allocate(1);

  private static double[] of(double... x) {
    return x;
  }

  @Test
  void headsAndTailsAgreeWithRationalArithmetic() {
    SplittableRandom random = new SplittableRandom(1);
    double[] head = new double[1];
    double[] tail = new double[1];
    for (int i = 0; i < 40_000; i++) {
      double x = ExactRounding.operand(random);
      double y =
          i % 5 == 0 ? Math.ulp(x) * (random.nextInt(8) - 3.5) : ExactRounding.operand(random);
      augmented.add(of(x), of(y), head, tail, flags);
      assertParts(ExactRounding.of(x).plus(ExactRounding.of(y)), head[0], tail[0]);
      assertEquals(new Augmented.Pair(head[0], tail[0]), augmented.subtract(x, -y));
      augmented.multiply(of(x), of(y), head, tail, flags);
      assertParts(ExactRounding.of(x).times(y), head[0], tail[0]);
    }
  }

  private void assertParts(ExactRounding truth, double head, double tail) {
    if (truth.isZero()) {
      assertEquals(0, head, 0);
      assertEquals(head, tail);
      return;
    }
    ExactRounding.Result first = truth.round(DOUBLES, null);
    assertEquals(first.value(), head);
    ExactRounding.Result second = first;
    if (Double.isFinite(head)) {
      ExactRounding rest = truth.plus(ExactRounding.of(-head));
      second =
          rest.isZero()
              ? new ExactRounding.Result(Math.copySign(0, head), 0)
              : rest.round(DOUBLES, null);
    }
    assertEquals(second, new ExactRounding.Result(tail, flags.bits(0)));
  }

  @Test
  void tiesAndSpecialValuesFollowTheStandard() {
    assertEquals(new Augmented.Pair(1 + 0x1p-52, 0x1p-53), augmented.add(1 + 0x1p-52, 0x1p-53));
    assertEquals(new Augmented.Pair(MAX, 0x1p970), augmented.add(MAX, 0x1p970));
    assertEquals(new Augmented.Pair(INF, INF), augmented.add(MAX, Math.nextUp(0x1p970)));
    assertEquals(new Augmented.Pair(MAX - 0x1p972, 0x1p970), augmented.add(MAX, -0x1.8p971));
    assertEquals(new Augmented.Pair(-3, -0.0), augmented.add(-1, -2));
    assertEquals(new Augmented.Pair(0.0, 0.0), augmented.subtract(1, 1));
    assertEquals(new Augmented.Pair(-0.0, -0.0), augmented.add(-0.0, -0.0));
    assertEquals(new Augmented.Pair(-0.0, -0.0), augmented.multiply(-0.0, 5));
    assertEquals(new Augmented.Pair(-INF, -INF), augmented.multiply(INF, -2));
    assertEquals(new Augmented.Pair(Double.NaN, Double.NaN), augmented.subtract(INF, INF));
  }

  @Test
  void illConditionedSumsAndDotsAreAsGoodAsTwiceThePrecision() {
    SplittableRandom random = new SplittableRandom(2);
    for (int n : new int[] {2, 63, 65, 1500}) {
      double[] x = random.doubles(n, -1, 1).toArray();
      double[] y = random.doubles(n, -1, 1).toArray();
      double[] ones = DoubleStream.generate(() -> 1).limit(n).toArray();
      for (double[] weights : List.of(y, ones)) {
        x[n - 1] = 0;
        x[n - 1] = (1e-9 - exactDot(x, weights)) / weights[n - 1];
        double truth = exactDot(x, weights);
        double result = weights == y ? augmented.dot(x, y, flags) : augmented.sum(x, flags);
        assertEquals(truth, result, Math.ulp(truth) + Math.pow(n, 3) * 0x1p-106);
      }
    }
    assertFalse(flags.any());
  }

  private static double exactDot(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> new BigDecimal(x[i]).multiply(new BigDecimal(y[i])))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  @Test
  void onlyTrueExceptionsOfASumAreFlagged() {
    assertEquals(MAX, augmented.sum(of(MAX, MAX, -MAX), flags));
    assertEquals(0x1p1000, augmented.dot(of(MAX, 0x1p500, -MAX), of(2, 0x1p500, 2), flags));
    assertEquals(-INF, augmented.sum(of(MAX, MAX, -INF), flags));
    assertEquals(Double.NaN, augmented.sum(of(1, Double.NaN), flags));
    assertEquals(0, augmented.sum(of(), flags));
    assertFalse(flags.any());
    assertEquals(INF, augmented.sum(of(MAX, MAX), flags));
    assertEquals(Set.of(Flag.OVERFLOW), flags.get(0));
    assertEquals(Double.NaN, augmented.dot(of(INF), of(0), flags));
    assertEquals(Set.of(Flag.INVALID), flags.get(0));
  }
}
