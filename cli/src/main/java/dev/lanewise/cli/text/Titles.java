package dev.lanewise.cli.text;

import static dev.lanewise.cli.refusal.BadInput.quote;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Lines.Line;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether a line above the data may be skipped. */
final class Titles {
  /** The common factor that MATLAB and Octave print over a matrix. */
  private static final Pattern SCALE =
      Pattern.compile("\\s*1(?:\\.0*)?[eE]([+-]?\\d{1,3})\\s*\\*\\s*");

  private static final Pattern OTHER_SCALE =
      Pattern.compile(
          "(?i)(?:\\b(?:scaled?|factor|multipl\\w+|times)\\b(?: by| is)?|^\\W*x(?=\\s*1[0e.])|^\\W*(?<!\\*)[*\u00d7])"
              + "[\\s:=,;]*+\\d|^\\s*[\\d.][-+\\d.eE^]*\\s*[*x\u00d7][\\s,;]*$");

  private static final Pattern WRAPPED =
      Pattern.compile("\\s*Columns 1 (?:through|to|and) \\d+:?\\s*");
  private static final Pattern FIXED_WIDTH = Pattern.compile("(?=.*[\\d*])[-+*.\\d\\seEdD]++");

  private Titles() {}

  /** Returns the power of ten that a line above the data applies to them, or 0. */
  static int scale(List<Line> above, Consumer<String> notes) {
    for (Line line : above) {
      if (WRAPPED.matcher(line.text()).matches()) {
        throw new BadInput(
            line.number(),
            "the matrix is printed in blocks of columns; write it with save -ascii -double");
      }
    }
    for (Line line : above) {
      Matcher scale = SCALE.matcher(line.text());
      if (scale.matches()) {
        notes.accept(
            "line " + line.number() + ": every number is multiplied by 1e" + scale.group(1));
        return Integer.parseInt(scale.group(1));
      }
    }
    return 0;
  }

  /**
   * Refuses to skip what may be a damaged row of data, and reports other lines with numbers.
   *
   * @param top the first row of data
   * @param header the header, which may be the line itself
   */
  static void check(
      SampleRow row,
      @Nullable SampleRow top,
      @Nullable Header header,
      Numeral numeral,
      Consumer<String> notes) {
    String text = row.line.text().stripTrailing();
    long line = row.line.number();
    if (SCALE.matcher(text).matches()) {
      return;
    }
    boolean underHeader = header != null && header.line() < line;
    String skip = "--skip-rows " + (top == null ? line : top.line.number() - 1);
    if ((header == null || header.line() != line) && OTHER_SCALE.matcher(text).find()) {
      throw new BadInput(
          line,
          quote(text.strip())
              + " may scale the numbers; if they are right as they stand, give "
              + skip);
    }
    if (top != null
        && text.length() == top.line.text().stripTrailing().length()
        && row.width < top.width
        && FIXED_WIDTH.matcher(text).matches()) {
      throw new BadInput(
          line,
          quote(text.strip())
              + " may be a row whose fields run together; if it is a title, give "
              + skip);
    }
    boolean sameWidth = top != null && row.width == top.width;
    boolean mostly = row.numberLike > 1 && 2 * row.numberLike > row.width;
    if (row.numberLike > 0
        && (mostly
            || (top == null && FIXED_WIDTH.matcher(text).matches())
            || isPlainOtherwise(row, numeral)
            || (sameWidth && 2 * row.numberLike >= row.width))) {
      throw damaged(row, top, underHeader ? "" : "; if the line is a heading, give " + skip);
    }
    boolean units = text.indexOf('(') >= 0 || text.indexOf('[') >= 0;
    if (row.numberLike > 0 || (underHeader && sameWidth && !units)) {
      notes.accept("line " + line + ": skipped as a title: " + quote(text.strip()));
    }
  }

  private static boolean isPlainOtherwise(SampleRow row, Numeral numeral) {
    return Arrays.stream(Delimiter.values())
        .anyMatch(
            other ->
                new SampleRow(row.line, new Splitter(other, numeral, true, Content.REALS))
                    .isPlain());
  }

  /** Blames the first field that is no number, but not a label if another is at fault too. */
  private static BadInput damaged(SampleRow row, @Nullable SampleRow top, String heading) {
    boolean labelled = top == null || !top.startsWithNumber;
    int field = labelled && row.strangers > 0 && !row.startsAsNumber(0) ? 1 : 0;
    while (field + 1 < row.width && row.isNumber(field)) {
      field++;
    }
    boolean label = field == 0 && row.isData() && (labelled || !row.startsAsNumber(0));
    // Columns are headed by whole numbers, such as years, but hardly by decimals.
    boolean decimals = false;
    for (int i = 0; i < row.width; i++) {
      decimals |= row.isNumber(i) && !row.isBareInteger(i);
    }
    String advice = label ? Table.IF_LABEL : "";
    boolean misspelt = row.startsAsNumber(field) && row.numbers == row.width - 1 && row.width > 1;
    return row.fields.notANumber(
        field,
        row.line.number(),
        advice + (misspelt || (decimals && top != null && row.width == top.width) ? "" : heading));
  }
}
