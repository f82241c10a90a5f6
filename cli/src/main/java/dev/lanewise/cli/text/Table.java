package dev.lanewise.cli.text;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Lines.Line;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of numbers in a text, one at a time. It has at least one. */
public final class Table {
  /** The layout is read off this many lines, which bounds the height of a title. */
  private static final int SAMPLE_LINES = 200;

  /** Long lines end the sample early, once it has a header and a row to compare. */
  private static final int SAMPLE_CHARACTERS = 1 << 15;

  private final Lines lines;
  private final TextOptions options;
  private final boolean complex;
  private final Conversion conversion;
  private final Numeral numeral;
  private final Deque<Line> sample = new ArrayDeque<>();
  private final List<Row> ahead = new ArrayList<>();
  private final Layout layout;
  private final DecimalMarks marks;

  /**
   * The numbers of a line.
   *
   * @param imaginary their imaginary parts, or null if none is written with one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Row(long line, double[] values, double @Nullable [] imaginary) {}

  /**
   * Finds the table in a text.
   *
   * @param notes is told of each skipped line that holds a number
   */
  public Table(
      Lines lines,
      TextOptions options,
      boolean complex,
      Conversion conversion,
      Consumer<String> notes)
      throws IOException {
    this.lines = lines;
    this.options = options;
    this.complex = complex;
    this.conversion = conversion;
    numeral = new Numeral(options.decimal(), complex);
    takeSample();
    layout = new Layout(List.copyOf(sample), options, numeral);
    marks = new DecimalMarks(layout.delimiter);
    List<String> skipped = new ArrayList<>();
    layout.checkHeader(skipped::add);
    while (!sample.isEmpty() && sample.getFirst().number() <= layout.headerEnd()) {
      sample.removeFirst();
    }
    if (peek(0) == null) {
      throw new BadInput("found no row of numbers");
    }
    skipped.forEach(notes);
  }

  /** Returns a later row without consuming it, or null if the table ends before it. */
  public @Nullable Row peek(int distance) throws IOException {
    while (ahead.size() <= distance) {
      Row row = read();
      if (row == null) {
        return null;
      }
      ahead.add(row);
    }
    return ahead.get(distance);
  }

  /** Returns the next row, or null at the end. */
  public @Nullable Row next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove(0);
  }

  private void takeSample() throws IOException {
    long characters = 0;
    while (sample.size() < SAMPLE_LINES && (characters < SAMPLE_CHARACTERS || sample.size() < 3)) {
      Line line = cleanLine();
      if (line == null) {
        return;
      }
      sample.add(line);
      characters += line.text().length();
    }
  }

  private @Nullable Line cleanLine() throws IOException {
    int skipped = options.skipRows() == null ? 0 : options.skipRows();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = Cleaner.withoutComment(line.text());
      if (line.number() > skipped && !text.isBlank()) {
        return new Line(line.number(), complex ? Cleaner.joinComplex(text) : text);
      }
    }
    return null;
  }

  private @Nullable Row read() throws IOException {
    while (true) {
      Line line = sample.isEmpty() ? cleanLine() : sample.removeFirst();
      if (line == null) {
        marks.finish();
        return null;
      }
      // Pandas writes NaN in a lone column as a pair of quotes, which is no blank row.
      boolean lone = line.text().equals("\"\"");
      Fields fields = new Fields(line.text(), lone ? Delimiter.COMMA : layout.delimiter);
      int end = options.empty() != null || lone ? fields.count() : fields.filled();
      if (end > 0) {
        return numbers(fields, end, line.number());
      }
    }
  }

  private Row numbers(Fields fields, int end, long line) {
    if (layout.delimiter == Delimiter.COMMA && options.decimal() == null) {
      DecimalMarks.checkSplit(fields, line);
    }
    int start = layout.indexColumn ? 1 : 0;
    if (start == end) {
      throw new BadInput(line, "the row has a label but no numbers");
    }
    double[] values = new double[end - start];
    double[] imaginary = null;
    for (int i = start; i < end; i++) {
      int at = i - start;
      if (numeral.read(fields, i)) {
        if (options.decimal() == null) {
          marks.see(numeral, fields, i, line);
        }
        values[at] = convert(numeral.real, line, i);
        if (numeral.wasComplex) {
          imaginary = imaginary == null ? new double[values.length] : imaginary;
          imaginary[at] = numeral.imaginary;
        }
      } else if (fields.isEmpty(i) && options.empty() != null) {
        values[at] = convert(options.empty(), line, i);
      } else {
        boolean label = i == 0 && end > 1 && !fields.isEmpty(0);
        throw fields.notANumber(i, line, label ? "; if it is a label, give --index-column" : "");
      }
    }
    return new Row(line, values, imaginary);
  }

  private double convert(double nearest, long line, int field) {
    try {
      return conversion.apply(nearest, numeral);
    } catch (BadInput e) {
      throw new BadInput("line " + line + ", field " + (field + 1) + ": " + e.getMessage());
    }
  }
}
