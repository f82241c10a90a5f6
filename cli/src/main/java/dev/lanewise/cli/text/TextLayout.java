package dev.lanewise.cli.text;

import dev.lanewise.cli.text.Lines.Line;
import dev.lanewise.cli.text.TextOptions.Decimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads off a file's first lines its delimiter, its header and where its data start. */
final class TextLayout {
  private final TableLines lines;
  private final TextOptions options;
  private final Numeral numeral;
  private final List<Line> candidates;
  private final List<SampleRow> rows;

  /** Whether each row may be a tensor, and so may have words in any column. */
  private final boolean tensors;

  final Splitter splitter;

  /** The rows of the sample from the first with data on. */
  final List<SampleRow> data;

  final @Nullable Header header;

  /** The line above the data, if it has one name too few to be their header. */
  final @Nullable Header shortHeader;

  TextLayout(TableLines lines, TextOptions options, Content content, Numeral numeral) {
    this.lines = lines;
    this.options = options;
    this.numeral = numeral;
    int skipped = Objects.requireNonNullElse(options.skipRows(), 0);
    candidates =
        lines.sample.stream()
            .filter(line -> line.number() > skipped && !lines.isComment(line))
            .toList();
    boolean mayHoldTensors = content.isDense() && !Components.NONE.equals(options.components());
    Line named = mayHoldTensors ? lineOfComponents() : null;
    tensors = named != null || (mayHoldTensors && options.components() != null);
    splitter = bestSplitter(tensors ? Content.REALS : content);
    rows = split(splitter);
    int first = options.skipRows() != null ? 0 : firstDataRow();
    long start = first < rows.size() ? rows.get(first).line.number() : Long.MAX_VALUE;
    List<Header> above = linesAbove(start).stream().map(line -> asHeader(line, splitter)).toList();
    List<SampleRow> below = rows.subList(first, rows.size());
    header = named != null ? asHeader(named, splitter) : Header.among(above, below);
    shortHeader =
        header == null && !above.isEmpty() && !below.isEmpty() ? oneShort(above, below) : null;
    data = rows.subList(header == null ? first : firstUnder(header, first), rows.size());
  }

  /** Returns the number of the first line with data. */
  long start() {
    return data.isEmpty() ? Long.MAX_VALUE : data.get(0).line.number();
  }

  /** Returns the lines above a given one, including comments and those skipped by an option. */
  List<Line> linesAbove(long number) {
    return lines.sample.stream().filter(line -> line.number() < number).toList();
  }

  /** Checks every line that is skipped without the user's having said so. */
  void checkTitles(Consumer<String> notes) {
    SampleRow top = data.isEmpty() ? null : data.get(0);
    Header names = header != null ? header : shortHeader;
    for (SampleRow row : rows.subList(0, rows.size() - data.size())) {
      boolean counts = namesColumns(row) || row.counts(0, 0);
      if (row.width > 0 && !(counts && names != null && names.line() == row.line.number())) {
        Titles.check(row, top, header, numeral, notes);
      }
    }
  }

  private Header asHeader(Line line, Splitter with) {
    return Header.of(line, with, lines.isComment(line));
  }

  private static @Nullable Header oneShort(List<Header> above, List<SampleRow> data) {
    int width = data.stream().mapToInt(row -> row.width).max().orElse(0);
    Header last = above.get(above.size() - 1);
    return !last.commented() && width > 2 && last.names().size() == width - 1 ? last : null;
  }

  /** Returns the line above all numbers that names the components of a tensor, or null. */
  private @Nullable Line lineOfComponents() {
    for (Line line : lines.sample) {
      boolean names = false;
      for (Delimiter delimiter : Delimiter.values()) {
        Splitter trial = new Splitter(delimiter, numeral, true, Content.REALS);
        if (delimiter == Delimiter.SPACE || line.text().indexOf(delimiter.symbol) >= 0) {
          SampleRow row = new SampleRow(line, trial);
          if (candidates.contains(line)
              && (row.isPlain() || (row.isData() && row.mayHoldTensor()))) {
            return null;
          }
          Header header = asHeader(line, trial);
          names |=
              header.row().numbers == 0
                  && new ComponentNames(header.names()).areTelling()
                  && spans(header);
        }
      }
      if (names) {
        return line;
      }
    }
    return null;
  }

  /** A comment that mentions components is their header only if it has a name for each field. */
  private boolean spans(Header header) {
    return !header.commented()
        || split(bestSplitter(Content.REALS)).stream()
            .anyMatch(row -> row.numbers > 0 && row.fields.count() == header.names().size());
  }

  /** The delimiter that makes data of the most rows wins, and then that with the most numbers. */
  private Splitter bestSplitter(Content content) {
    boolean comments = !Boolean.FALSE.equals(options.comments());
    Splitter best =
        new Splitter(
            Objects.requireNonNullElse(options.delimiter(), Delimiter.SPACE),
            numeral,
            comments,
            content);
    long bestScore = -1;
    for (Delimiter candidate : Delimiter.values()) {
      boolean quotedOnly = candidate == Delimiter.COMMA && options.decimal() == Decimal.COMMA;
      if (options.delimiter() == null
          && (candidate == Delimiter.SPACE || occurs(quotedOnly ? '"' : candidate.symbol))) {
        Splitter trial = new Splitter(candidate, numeral, comments, content);
        long score = 0;
        for (SampleRow row : split(trial)) {
          boolean isData = tensors ? row.mayHoldTensor() : row.isData();
          score += (isData ? 1L << Integer.SIZE : 0) + row.numbers + row.numberLike;
        }
        if (score > bestScore) {
          best = trial;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private boolean occurs(char symbol) {
    return candidates.stream().anyMatch(line -> line.text().indexOf(symbol) >= 0);
  }

  private List<SampleRow> split(Splitter with) {
    return candidates.stream()
        .map(line -> new SampleRow(line, with))
        .filter(row -> !row.line.text().isBlank() || with.delimiter() == Delimiter.TAB)
        .toList();
  }

  /** Returns the first row of plain numbers or, if there is none, the first of labelled ones. */
  private int firstDataRow() {
    boolean labelled = Boolean.TRUE.equals(options.indexColumn());
    for (int i = 0; i < rows.size(); i++) {
      SampleRow row = rows.get(i);
      boolean filled = options.empty() != null && row.get(0).isEmpty() && isLabelled(i);
      // A word such as Na or Inf is a label if it stands among labels.
      boolean plain = row.isPlain() && row.startsAsNumber(0);
      if (tensors
          ? row.mayHoldTensor() && !namesColumns(row)
          : (filled || plain) && !isPrintedHeader(i)) {
        while (i > 0
            && (rows.get(i - 1).isPlain() || (labelled && isLabelled(i - 1)))
            && !isPrintedHeader(i - 1)) {
          i--;
        }
        return i;
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      if (isLabelled(i) && !isPrintedHeader(i) && (rows.get(i).isPlain() || !isTitle(i))) {
        return i;
      }
    }
    return rows.size();
  }

  /** Under a header, a row with its fields is data even if they are damaged or all missing. */
  private int firstUnder(Header header, int first) {
    for (int i = 0; i < first; i++) {
      SampleRow row = rows.get(i);
      boolean spans = row.fields.count() >= header.names().size();
      // Dashes with no label beside them are how a row of units says that there are none.
      boolean units = row.get(1).equals("-") && row.get(0).matches("-?");
      boolean missing = spans && !units && (row.isVacant() || row.line.text().equals("\"\""));
      boolean numbers = row.numbers > 0 && row.width > 1 && (spans || row.isData());
      if (row.line.number() > header.line() && (missing || (numbers && !header.prose()))) {
        return i;
      }
    }
    return first;
  }

  private boolean isLabelled(int i) {
    SampleRow row = rows.get(i);
    boolean labelsBelow = i + 1 < rows.size() && !rows.get(i + 1).get(0).isEmpty();
    return row.isData() && !(labelsBelow && namesColumns(row));
  }

  /** A title such as "Table 1" passes for a labelled row, but has no like above or below it. */
  private boolean isTitle(int i) {
    int width = rows.get(i).width;
    boolean underHeader = i > 0 && rows.get(i - 1).numbers == 0 && rows.get(i - 1).width == width;
    return i + 1 < rows.size()
        && !(underHeader && width > 2)
        && !(isLabelled(i + 1) && (width > 2 || rows.get(i + 1).width == 2));
  }

  /** Tells whether a row is the indented 0 1 2 that pandas prints, over rows with an index. */
  private boolean isPrintedHeader(int i) {
    SampleRow row = rows.get(i);
    return row.width > 1
        && row.line.text().startsWith(" ")
        && row.counts(0, 0)
        && i + 1 < rows.size()
        && rows.get(i + 1).width == row.width + 1;
  }

  /** Tells whether a row is the header that pandas writes over an index: its corner is empty. */
  private static boolean namesColumns(SampleRow row) {
    return Header.isCorner(row.get(0))
        && (row.numbers == 0 || row.counts(1, 0) || row.counts(1, 1));
  }
}
