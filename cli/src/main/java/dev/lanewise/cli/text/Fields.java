package dev.lanewise.cli.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.lanewise.cli.refusal.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The fields of one line, trimmed and unquoted, as ranges of a text. */
final class Fields {
  private final Delimiter delimiter;
  private String text;
  private int[] bounds = new int[16];
  private int count;

  /** Splits a line. */
  Fields(String line, Delimiter delimiter) {
    this.delimiter = delimiter;
    text = line;
    if (line.indexOf('"') >= 0 && splitQuoted()) {
      return;
    }
    if (delimiter == Delimiter.SPACE) {
      splitAtSpaces();
    } else {
      splitAt(delimiter.symbol);
    }
  }

  /** Returns the number of fields. */
  int count() {
    return count;
  }

  /** Returns a field. */
  String get(int field) {
    return text.substring(start(field), end(field));
  }

  /** Returns the number of fields without the empty ones at the end. */
  int filled() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  boolean isEmpty(int field) {
    return start(field) == end(field);
  }

  Delimiter delimiter() {
    return delimiter;
  }

  String text() {
    return text;
  }

  int start(int field) {
    return bounds[2 * field];
  }

  int end(int field) {
    return bounds[2 * field + 1];
  }

  /** Returns the fields, without the empty ones at the end. */
  List<String> list() {
    return IntStream.range(0, filled()).mapToObj(this::get).toList();
  }

  /** Returns the refusal of a field, with the options that would help and any further advice. */
  BadInput notANumber(int field, long line, String advice) {
    String cause = BadInput.quote(get(field)) + " is not a number";
    if (isEmpty(field)) {
      cause = "empty; give --empty nan for a missing value, or --empty 0 if it means zero";
    } else if (Numeral.isGrouped(get(field))) {
      cause += "; if its thousands are separated, give --decimal point or --decimal comma";
    }
    return new BadInput(line, field, cause + advice);
  }

  private void splitAtSpaces() {
    int start = 0;
    boolean touching = false;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (c <= ' ') {
        if (i > start && !(touching && splitTouching(start, i))) {
          add(start, i);
        }
        start = i + 1;
        touching = false;
      } else if (c < '.' && i > start) {
        touching |= c == '*' || text.charAt(i - 1) <= '9';
      }
    }
  }

  /** Fortran leaves no space before a field that its sign or its overflow stars fill. */
  private boolean splitTouching(int start, int end) {
    int before = count;
    Matcher next = FixedWidth.FIELD.matcher(text);
    for (int at = start; at < end; at = next.end()) {
      if (!next.region(at, end).lookingAt()) {
        count = before;
        return false;
      }
      add(at, next.end());
    }
    return true;
  }

  private static final class FixedWidth {
    /** Stars, a decimal before a sign or stars, or a whole number before a signed decimal. */
    static final Pattern FIELD =
        Pattern.compile(
            "\\*{2,}+|[+-]?(?:\\d++\\.\\d*+|\\.\\d++)(?:[eEdDqQ][+-]?\\d++|[+-]\\d{3}(?![\\d.]))?+(?=[-+*]|$)"
                + "|-?\\d++(?=-\\d*+\\.|\\*\\*)");
  }

  private void splitAt(char symbol) {
    int start = 0;
    for (int end = text.indexOf(symbol); end >= 0; end = text.indexOf(symbol, start)) {
      add(start, end);
      start = end + 1;
    }
    add(start, text.length());
  }

  /** Fails on stray quotes. They then stay in their fields, which are thus no numbers. */
  private boolean splitQuoted() {
    if (text.chars().filter(c -> c == '"').count() % 2 != 0) {
      return false;
    }
    boolean spaces = delimiter == Delimiter.SPACE;
    List<String> cells;
    try {
      CsvReader<CsvRecord> reader =
          CsvReader.builder()
              .fieldSeparator(delimiter.symbol)
              .trimWhitespacesAroundQuotes(!spaces && delimiter != Delimiter.TAB)
              .ofCsvRecord(spaces ? text.replace('\t', ' ') : text);
      cells = reader.iterator().next().getFields();
    } catch (CsvParseException e) {
      return false;
    }
    text = String.join("", cells);
    int start = 0;
    for (String cell : cells) {
      if (!spaces || !cell.isEmpty()) {
        add(start, start + cell.length());
      }
      start += cell.length();
    }
    return true;
  }

  private void add(int start, int end) {
    while (start < end && text.charAt(start) <= ' ') {
      start++;
    }
    while (start < end && text.charAt(end - 1) <= ' ') {
      end--;
    }
    if (end - start > 2 && text.charAt(start) == '\'' && text.charAt(end - 1) == '\'') {
      start++;
      end--;
    }
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
  }
}
