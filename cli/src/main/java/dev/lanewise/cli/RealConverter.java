package dev.lanewise.cli;

import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number, or nan or inf as other tools spell them. */
final class RealConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    try {
      return Double.valueOf(lower.replaceFirst("inf(inity)?", "Infinity").replace("nan", "NaN"));
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number");
    }
  }
}
