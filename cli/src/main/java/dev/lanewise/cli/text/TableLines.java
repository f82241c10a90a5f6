package dev.lanewise.cli.text;

import dev.lanewise.cli.text.Lines.Line;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a table that are not blank or skipped by an option. The first can be previewed. */
final class TableLines {
  /** The layout is read off this many lines, which bounds the height of a title. */
  private static final int SAMPLE_LINES = 200;

  /** Long lines end the sample early, once it has a header and some rows to compare. */
  private static final int SAMPLE_CHARACTERS = 1 << 15;

  /** Comments do not count towards the sample, which keeps about this many of the latest. */
  private static final int SAMPLE_COMMENTS = 1000;

  /** The most line breaks in a quoted field. */
  private static final int QUOTED_LINES = 20;

  /** A quote that opens a field of words. */
  private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[,;\\t|])\"\\p{L}[^\"]*+$");

  private final Lines lines;
  private final Deque<Line> unjoined = new ArrayDeque<>();
  private final int skipRows;
  private final int skipFooter;
  private final boolean comments;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final Deque<Line> footer = new ArrayDeque<>();
  private int footerRows;

  /** The last of the lines that --skip-rows passes over, and then the first of the others. */
  final List<Line> sample = new ArrayList<>();

  /** Whether the sample reaches the end of the table. */
  final boolean whole;

  TableLines(Lines lines, TextOptions options) throws IOException {
    this.lines = lines;
    skipRows = Objects.requireNonNullElse(options.skipRows(), 0);
    skipFooter = Objects.requireNonNullElse(options.skipFooter(), 0);
    comments = !Boolean.FALSE.equals(options.comments());
    long characters = 0;
    int rows = 0;
    Line line;
    do {
      line = read();
      if (line != null) {
        boolean counts = line.number() > skipRows && !isComment(line);
        rows += counts ? 1 : 0;
        characters += counts ? line.text().length() : 0;
        if (rows == 0 && sample.size() == SAMPLE_COMMENTS) {
          sample.remove(0);
        }
        sample.add(line);
      }
    } while (line != null && rows < SAMPLE_LINES && (characters < SAMPLE_CHARACTERS || rows < 3));
    whole = line == null;
    sample.stream().filter(each -> each.number() > skipRows).forEach(ahead::add);
  }

  /** Returns the next line, or null at the end. */
  @Nullable Line next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.removeFirst();
  }

  boolean isComment(Line line) {
    return comments && Cleaner.isComment(line.text());
  }

  /** Joins the lines of a quoted field. A quote that is not closed soon is a stray one. */
  private @Nullable Line record() throws IOException {
    Line first = unjoined.isEmpty() ? lines.next() : unjoined.removeFirst();
    if (first == null
        || !hasOddQuotes(first)
        || isComment(first)
        || !OPEN_QUOTE.matcher(first.text()).find()) {
      return first;
    }
    while (unjoined.size() < QUOTED_LINES
        && unjoined.stream().noneMatch(TableLines::hasOddQuotes)) {
      Line next = lines.next();
      if (next == null) {
        return first;
      }
      unjoined.add(next);
    }
    Line joined = first;
    boolean open = unjoined.stream().anyMatch(TableLines::hasOddQuotes);
    while (open) {
      Line next = unjoined.removeFirst();
      open = !hasOddQuotes(next);
      joined =
          new Line(
              first.number(),
              joined.text() + "\n" + next.text(),
              joined.original() + "\n" + next.original());
    }
    return joined;
  }

  private static boolean hasOddQuotes(Line line) {
    return line.text().indexOf('"') >= 0
        && line.text().chars().filter(c -> c == '"').count() % 2 == 1;
  }

  /** Holds back as many rows as the footer has. A line of tabs is a row of empty fields. */
  private @Nullable Line read() throws IOException {
    while (footerRows <= skipFooter) {
      Line line = record();
      if (line == null) {
        return null;
      }
      if (!line.text().isBlank() || line.text().indexOf('\t') >= 0) {
        if (skipFooter == 0) {
          return line;
        }
        footer.add(line);
        footerRows += isComment(line) ? 0 : 1;
      }
    }
    Line line = footer.removeFirst();
    footerRows -= isComment(line) ? 0 : 1;
    return line;
  }
}
