package dev.lanewise.cli.text;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How a number in a file, which may have more digits than a double, is stored in one. */
public interface Conversion {
  /** Rounds to the nearest double. */
  Conversion NEAREST = (nearest, exact) -> nearest;

  /** Takes whole numbers below 2^64, and stores each as the raw bits of a double. */
  Conversion UNSIGNED = Conversion::unsigned;

  /** Converts a number, given its nearest double and a costly way to its exact value. */
  double apply(double nearest, Exact exact);

  /** Rounds so that a further rounding to {@code precision} bits is that of the exact number. */
  static Conversion before(int precision, Mode mode) {
    // Only a double on a boundary of the later rounding can hide which side the number is on.
    long trailing = (1L << Math.max(0, 52 - precision)) - 1;
    return (nearest, exact) -> {
      long bits = Double.doubleToRawLongBits(nearest);
      BigDecimal value = (bits & trailing) == 0 ? exact.get() : null;
      boolean fits = precision <= Format.FP32.precision() && (bits & (trailing + 1)) == 0;
      int side = value == null || (fits && isPrinted(nearest, value)) ? 0 : side(nearest, value);
      boolean odd = (bits & 1) != 0;
      boolean moves =
          switch (mode) {
            case UP -> side > 0;
            case DOWN -> side < 0;
            case TOWARD_ZERO -> side * nearest < 0;
            case ODD -> !odd;
            default -> precision == 52 && odd;
          };
      // With two bits to spare, rounding to odd serves every mode (Boldo and Melquiond).
      return side != 0 && (precision < 52 || moves)
          ? Math.nextAfter(nearest, side * Double.POSITIVE_INFINITY)
          : nearest;
    };
  }

  /**
   * Tells whether a decimal is just how a double prints, in at most the 19 digits of NumPy's
   * savetxt. If the format holds that double, the decimal stands for it, so that results read back
   * unchanged.
   */
  private static boolean isPrinted(double nearest, BigDecimal value) {
    if (nearest == 0 || Double.isInfinite(nearest) || value.precision() > 19) {
      return false;
    }
    BigDecimal error = value.subtract(new BigDecimal(nearest)).abs();
    return error.add(error).compareTo(value.ulp()) <= 0;
  }

  private static int side(double nearest, BigDecimal exact) {
    return Double.isInfinite(nearest) ? -exact.signum() : exact.compareTo(new BigDecimal(nearest));
  }

  private static double unsigned(double nearest, Exact exact) {
    if (nearest >= 0 && nearest < 0x1p53 && nearest == Math.rint(nearest)) {
      return Double.longBitsToDouble((long) nearest);
    }
    BigDecimal value = nearest >= 0x1p53 && nearest <= 0x1p64 ? exact.get() : null;
    if (value == null
        || value.stripTrailingZeros().scale() > 0
        || value.toBigInteger().bitLength() > Long.SIZE) {
      throw new BadInput("expected a whole number from 0 to 2^64 - 1");
    }
    return Double.longBitsToDouble(value.longValue());
  }

  /** The exact value of a number. */
  interface Exact {
    /** Returns the value, or null if the file says NaN or infinity. */
    @Nullable BigDecimal get();
  }
}
