package dev.lanewise.cli.text;

import static dev.lanewise.cli.refusal.BadInput.quote;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of numbers in a text, one at a time. It has at least one. */
public final class Table {
  static final String IF_LABEL = "; if it is a label, give --index-column";

  private final TableLines lines;
  private final TextOptions options;
  private final Content content;
  private final Conversion conversion;
  private final Consumer<String> notes;
  private final Numeral numeral;
  private final TextLayout layout;
  private final Columns columns;
  private final OctaveHeader octave;
  private final DecimalMarks marks;
  private final Totals totals = new Totals();
  private final List<Row> ahead = new ArrayList<>();

  /** The fields that each row must have, or 0 if rows may differ. */
  private final int width;

  private long lastLine;
  private @Nullable String pendingNote;
  private boolean noted;

  /** The refusal of an empty row, which applies only if data follow it. */
  private @Nullable BadInput gap;

  /**
   * The numbers of a line.
   *
   * @param imaginary their imaginary parts, or null if none is written with one
   * @param labels the other fields
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Row(
      long line, double[] values, double @Nullable [] imaginary, List<String> labels) {}

  /**
   * Finds the table in a text.
   *
   * @param notes is told what was skipped or understood
   */
  public Table(
      Lines text,
      TextOptions options,
      Content content,
      Conversion conversion,
      Consumer<String> notes)
      throws IOException {
    this.options = options;
    this.content = content;
    this.conversion = conversion;
    this.notes = notes;
    lines = new TableLines(text, options);
    numeral = new Numeral(options.decimal(), content == Content.COMPLEXES || content.isDense());
    layout = new TextLayout(lines, options, content, numeral);
    marks = new DecimalMarks(layout.splitter.delimiter());
    columns = new Columns(layout, options, content, lines.whole);
    List<Line> above = layout.linesAbove(layout.start());
    octave = new OctaveHeader(above);
    int scale = above.isEmpty() ? 0 : Titles.scale(above, notes);
    layout.checkTitles(notes);
    if (layout.data.isEmpty()) {
      boolean hidden =
          above.stream()
              .anyMatch(line -> lines.isComment(line) && line.text().matches("[#%!]\\S.*\\d"));
      throw new BadInput(
          "found no row of numbers"
              + (hidden ? "; if labels start as comments do, give --no-comments" : ""));
    }
    if (octave.isPresent() && options.components() == null && options.indexColumn() == null) {
      columns.header = null;
    } else {
      columns.decide(layout.shortHeader, notes);
    }
    numeral.scale = scale;
    width = fixedWidth();
    if (peek(0) == null) {
      throw new BadInput("found no row of numbers");
    }
  }

  /** A line of words that --skip-rows passes over lends its names, but binds no row of bands. */
  private int fixedWidth() {
    Header header = columns.header;
    if (columns.packing != null) {
      return header == null ? columns.widest : header.names().size();
    }
    boolean binds =
        header != null
            && !header.prose()
            && (options.skipRows() == null || header.row().numbers > 0);
    return header != null && binds && !options.ragged() ? header.names().size() : 0;
  }

  /** Returns what Octave says about the variable that it saved. */
  public OctaveHeader octave() {
    return octave;
  }

  /** Returns how the values of each row make a tensor, or null if they do not. */
  public @Nullable ComponentOrder packing() {
    return columns.packing;
  }

  /** Returns the names over each row's labels, or null if results need no header. */
  public @Nullable List<String> labelNames() {
    boolean blank =
        columns.header == null && layout.data.stream().allMatch(row -> row.get(0).isEmpty());
    boolean labelled = !columns.labels.isEmpty() && !blank;
    return labelled || (columns.packing != null && columns.header != null)
        ? columns.labels.stream().mapToObj(columns::name).toList()
        : null;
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

  private @Nullable Row read() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (lines.isComment(line)) {
        checkComment(line);
      } else if (line.number() >= layout.start()) {
        Fields fields = layout.splitter.split(line);
        checkTotalsLabel(fields, line);
        int end = end(fields, line);
        if (end > 0) {
          return row(fields, end, line);
        }
      }
    }
    marks.finish();
    checkLastRow();
    return null;
  }

  /** A square matrix, or a few numbers typed by hand, may sum to their last row by design. */
  private void checkLastRow() {
    boolean named = columns.header != null || !columns.labels.isEmpty();
    boolean exported = layout.splitter.delimiter() != Delimiter.SPACE && totals.hasFractions();
    boolean enough = named ? totals.rows() > 2 : exported && totals.rows() > 3;
    boolean matrix = content.isDense() && columns.packing == null && totals.isSquare();
    if (options.skipFooter() == null && enough && !matrix && totals.lastIsSum()) {
      throw footer(lastLine, "the last row is the sum of the others", 1);
    }
  }

  /** Among labelled rows, a label such as #2 looks like a comment. */
  private void checkComment(Line line) {
    if (line.number() > layout.start()) {
      octave.checkLater(line);
    }
    boolean below = columns.header == null || line.number() > columns.header.line();
    if (options.comments() == null && columns.labels.get(0) && below) {
      SampleRow row = new SampleRow(line, layout.splitter.split(line.text()), numeral);
      boolean fits = columns.packing != null ? row.mayHoldTensor() : row.isData();
      boolean spaced = row.get(0).length() < 2 && layout.splitter.delimiter() == Delimiter.SPACE;
      if (fits && !spaced && (row.width > 2 || row.width == columns.widest)) {
        throw new BadInput(
            line.number(),
            0,
            quote(row.get(0))
                + " may be a label or start a comment; give --no-comments or --comments");
      }
    }
  }

  private void checkTotalsLabel(Fields fields, Line line) throws IOException {
    if (options.skipFooter() != null || totals.rows() == 0 || fields.filled() == 0) {
      return;
    }
    boolean word = !fields.isEmpty(0) && fields.text().charAt(fields.start(0)) > '9';
    String label = word ? fields.get(0) : "";
    // In a covariance matrix, a total is a column too.
    if (word
        && Totals.isLabel(label)
        && (columns.header == null || !columns.header.names().contains(label))) {
      int rows = 1;
      for (Line rest = lines.next(); rest != null; rest = lines.next()) {
        rows += lines.isComment(rest) ? 0 : 1;
      }
      throw footer(line.number(), quote(label) + " may label a summary of the rows above", rows);
    }
  }

  private static BadInput footer(long line, String cause, int rows) {
    String drop = rows == 1 ? " to drop it" : " to drop it and all below";
    return new BadInput(
        line, cause + "; give --skip-footer " + rows + drop + ", or --skip-footer 0 if it is data");
  }

  /** Returns how many of a row's fields count, which is 0 if the row is blank. */
  private int end(Fields fields, Line line) {
    int filled = fields.filled();
    int count = fields.count();
    if (width == 0) {
      return endWithoutHeader(fields, line);
    }
    // A square matrix that lacked a row would be refused anyway.
    boolean square =
        content == Content.SQUARE_MATRICES && columns.packing == null && options.empty() == null;
    if (filled == 0 && (count < width || square || options.ragged())) {
      return 0;
    }
    if (filled == 0 && columns.labels.get(0) && options.empty() == null) {
      // Below the last labelled row, this is what a spreadsheet leaves.
      int field = columns.labels.nextClearBit(0);
      gap = gap != null ? gap : fields.notANumber(field, line.number(), advice(fields, field));
      return 0;
    }
    if (count < width || filled > width) {
      String source =
          columns.header == null
              ? "the rows above have "
              : "the header in line " + columns.header.line() + " has ";
      String advice =
          content == Content.BANDS ? "; if the matrices differ in order, give --ragged" : "";
      throw new BadInput(
          line.number(),
          Math.min(count, width),
          "a row of "
              + (count < width ? count : filled)
              + " fields, but "
              + source
              + width
              + advice);
    }
    return width;
  }

  private int endWithoutHeader(Fields fields, Line line) {
    int filled = fields.filled();
    int count = fields.count();
    if (options.ragged()) {
      return filled;
    }
    if (line.text().equals("\"\"") || (options.empty() != null && !line.text().isBlank())) {
      return count;
    }
    boolean underHeader = columns.header != null && filled < Math.min(count, columns.widest);
    if (!noted && (underHeader || (filled == 0 && count == columns.widest))) {
      noted = true;
      pendingNote =
          "line "
              + line.number()
              + ": empty fields are taken for padding; if they are missing values, give --empty nan";
    }
    return filled == 0 || content == Content.BANDS
        ? filled
        : Math.max(filled, Math.min(count, columns.widest));
  }

  private Row row(Fields fields, int end, Line line) {
    if (gap != null) {
      throw gap;
    }
    lastLine = line.number();
    if (pendingNote != null) {
      notes.accept(pendingNote);
      pendingNote = null;
    }
    if (layout.splitter.delimiter() == Delimiter.COMMA && options.decimal() == null) {
      DecimalMarks.checkSplit(fields, lastLine);
    }
    List<String> labels = labels(fields, line);
    int count = end - (labels.isEmpty() ? 0 : columns.labels.get(0, end).cardinality());
    if (count == 0) {
      throw new BadInput(lastLine, "the row has a label but no numbers");
    }
    double[] values = new double[count];
    double[] imaginary = null;
    for (int at = 0, i = -1; at < count; at++) {
      i = columns.labels.nextClearBit(i + 1);
      if (numeral.read(fields, i)) {
        if (options.decimal() == null) {
          marks.see(numeral, fields, i, lastLine);
        }
        values[at] = convert(numeral.real, i);
        if (numeral.wasComplex) {
          imaginary = imaginary == null ? new double[count] : imaginary;
          imaginary[at] = numeral.imaginary;
        }
      } else if (fields.isEmpty(i) && options.empty() != null) {
        values[at] = convert(options.empty(), i);
      } else {
        throw fields.notANumber(i, lastLine, advice(fields, i));
      }
    }
    totals.add(values);
    return new Row(lastLine, values, imaginary, labels);
  }

  private List<String> labels(Fields fields, Line line) {
    if (columns.labels.isEmpty()) {
      return List.of();
    }
    Fields original = layout.splitter.original(line, fields);
    List<String> labels = new ArrayList<>();
    for (int i = columns.labels.nextSetBit(0); i >= 0; i = columns.labels.nextSetBit(i + 1)) {
      labels.add(i < original.count() ? original.get(i) : "");
    }
    return labels;
  }

  private String advice(Fields fields, int field) {
    if (!fields.isEmpty(field)) {
      boolean label =
          field == 0
              && fields.count() > 1
              && fields.get(0).length() > 1
              && columns.mayStartWithLabels();
      return label && columns.packing == null ? IF_LABEL : "";
    }
    int filled = fields.filled();
    if (filled == 0 || (field >= filled && content == Content.BANDS)) {
      return ", or --ragged if it is padding";
    }
    boolean aligned = width == 0 && layout.splitter.delimiter() == Delimiter.TAB && field < filled;
    return aligned ? ", or --delimiter space if tabs only align the columns" : "";
  }

  private double convert(double nearest, int field) {
    try {
      return conversion.apply(nearest, numeral);
    } catch (BadInput e) {
      throw new BadInput(lastLine, field, String.valueOf(e.getMessage()));
    }
  }
}
