package dev.lanewise.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.lanewise.cli.npy.NpyType;

/**
 * Writes a number in the fewest digits that read back to it. They come from Jackson's Schubfach,
 * because those of {@link Double#toString} differ between JDKs.
 */
record Digits(boolean unsigned, boolean floats) {
  /** A table of rounded numbers keeps the digits of doubles, so that it reads back as doubles. */
  Digits(Schema schema) {
    this(schema.type().isUnsigned(), schema.type() == NpyType.FLOAT32 && !schema.table());
  }

  /** Returns what follows the real part in a complex number such as 1.0-2.0j. */
  String imaginary(double part) {
    String digits = of(part);
    return (digits.startsWith("-") ? "" : "+") + digits + "j";
  }

  String of(double number) {
    if (unsigned) {
      return Long.toUnsignedString(Double.doubleToRawLongBits(number));
    }
    return floats
        ? NumberOutput.toString((float) number, true)
        : NumberOutput.toString(number, true);
  }
}
