package dev.lanewise.cli;

import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.Subset;
import dev.lanewise.cli.solve.Subset.Indices;
import dev.lanewise.cli.solve.Subset.Interval;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose part of a spectrum. */
final class SubsetOptions {
  @Option(
      names = "--index",
      order = Action.OWN,
      paramLabel = "FROM:TO",
      converter = IndexRange.class,
      description =
          "Only these places in the result, as in a Python slice: 0:10 is the first ten,"
              + " and -3: the last three.")
  @Nullable Subset index;

  @Option(
      names = "--interval",
      order = Action.OWN,
      paramLabel = "LOW:HIGH",
      converter = ValueRange.class,
      description = "Only the values with LOW < value <= HIGH. Either end may be left out.")
  @Nullable Subset interval;

  @Nullable Subset subset() {
    if (index != null && interval != null) {
      throw new Refusal("give --index or --interval, not both");
    }
    return index != null ? index : interval;
  }

  static final class IndexRange implements ITypeConverter<Subset> {
    @Override
    public Subset convert(String text) {
      if (text.matches("(-?\\d{1,9})?:(-?\\d{1,9})?")) {
        String[] ends = text.split(":", -1);
        int from = ends[0].isEmpty() ? 0 : Integer.parseInt(ends[0]);
        int to = ends[1].isEmpty() ? Indices.END : Integer.parseInt(ends[1]);
        if ((from < 0) == (to < 0) ? from < to : to != 0) {
          return new Indices(from, to);
        }
      }
      throw new TypeConversionException("'" + text + "' is not FROM:TO with FROM before TO");
    }
  }

  static final class ValueRange implements ITypeConverter<Subset> {
    @Override
    public Subset convert(String text) {
      String[] ends = text.split(":", -1);
      if (ends.length == 2) {
        RealConverter real = new RealConverter();
        double lower = ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : real.convert(ends[0]);
        double upper = ends[1].isEmpty() ? Double.POSITIVE_INFINITY : real.convert(ends[1]);
        if (lower < upper) {
          return new Interval(lower, upper);
        }
      }
      throw new TypeConversionException("'" + text + "' is not LOW:HIGH with LOW < HIGH");
    }
  }
}
