package dev.lanewise.cli.text;

import static dev.lanewise.cli.refusal.BadInput.quote;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Lines.Line;
import dev.lanewise.cli.text.Table.Row;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a format with fixed rules: numbers between spaces, and no title or labels. */
public final class StrictTable {
  private final Lines lines;
  private final Conversion conversion;
  private final Numeral numeral = new Numeral(null, false);

  /** Reads the rest of a text. */
  public StrictTable(Lines lines, Conversion conversion) {
    this.conversion = conversion;
    this.lines = lines;
  }

  /** Returns the next row, or null at the end. */
  public @Nullable Row next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Fields fields = new Fields(Cleaner.withoutComment(line.text()), Delimiter.SPACE);
      double[] values = new double[fields.count()];
      for (int i = 0; i < values.length; i++) {
        if (!numeral.read(fields, i) || numeral.mark == ',') {
          throw new BadInput(line.number(), quote(fields.get(i)) + " is not a number");
        }
        values[i] = conversion.apply(numeral.real, numeral);
      }
      if (values.length > 0) {
        return new Row(line.number(), values, null, List.of());
      }
    }
    return null;
  }
}
