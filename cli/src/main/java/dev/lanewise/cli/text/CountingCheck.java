package dev.lanewise.cli.text;

import dev.lanewise.cli.refusal.BadInput;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Refuses a first row or column that counts, and so may be names or data. A count from 0 is suspect
 * beside any number that is not a bare integer, and another count if most numbers are not. In a
 * table of integers alone, only 0, 1, 2 is: between delimiters, or if the rest is square.
 */
final class CountingCheck {
  private final List<SampleRow> rows;
  private final Content content;
  private final int start;
  private final int width;
  private final boolean whole;
  private final boolean square;
  private final boolean delimited;

  /**
   * Takes the first rows of a table, whose numbers begin in field {@code start}.
   *
   * @param whole whether these are all its rows
   */
  CountingCheck(List<SampleRow> rows, int start, Content content, boolean whole) {
    this.rows = rows;
    this.start = start;
    this.content = content;
    width = rows.stream().mapToInt(row -> row.width).max().orElse(0) - start;
    this.whole = whole && content.isDense();
    delimited = rows.get(0).fields.delimiter() != Delimiter.SPACE;
    square = whole && rows.size() == width && content.isDense();
  }

  /** Without an index, pandas writes 0,1,2 over the columns. */
  void checkRow() {
    SampleRow top = rows.get(0);
    boolean zero = top.counts(start, 0);
    boolean counts =
        zero ? width > 1 : top.counts(start, 1) && delimited && width > 2 && rows.size() > 2;
    if (counts
        && rows.size() > 1
        && top.width == start + width
        && !isSettled()
        && (standsOut(zero, true, width, 1, start) || (zero && isSquareWithout(1, 0)))) {
      throw doubtRow("counts the columns");
    }
  }

  /** Returns the refusal of a first row that may be a header. */
  BadInput doubtRow(String cause) {
    long line = rows.get(0).line.number();
    return new BadInput(
        line,
        "this row %s; give --skip-rows %s to drop it, or --skip-rows %s if it is data"
            .formatted(cause, line, line - 1));
  }

  /** Refuses a first column that counts the rows. */
  void checkColumn() {
    double first = rows.get(0).value(start);
    boolean counts =
        first == Math.rint(first)
            && rows.size() > (first == 0 && width > 2 ? 1 : 2)
            && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).value(start) == first + i);
    if (counts && mayDropColumn()) {
      boolean bare = rows.stream().allMatch(row -> row.isBareInteger(start));
      if (standsOut(first == 0, bare, rows.size(), 0, start + 1)
          || (first == 0 && isSquareWithout(0, 1))) {
        throw doubt("counts the rows");
      }
    }
  }

  /** Tells whether the table would suit the command without its first column. */
  boolean mayDropColumn() {
    boolean odd = rows.stream().allMatch(row -> (row.width - start) % 2 == 1);
    return width > 1 && !isSettled() && !(content == Content.BANDS && odd);
  }

  /** Returns the refusal of a first column that may be labels. */
  BadInput doubt(String cause) {
    return new BadInput(
        rows.get(0).line.number(),
        start,
        "the first column "
            + cause
            + "; give --index-column if it holds labels, or --no-index-column if it is data");
  }

  /** Tells whether the table has just the shape that the command wants. */
  private boolean isSettled() {
    return (square && content == Content.SQUARE_MATRICES)
        || (content == Content.COMPLEXES && width == 2 && !delimited);
  }

  private boolean isSquareWithout(int droppedRows, int droppedColumns) {
    int order = width - droppedColumns;
    return whole && rows.size() - droppedRows == order && (delimited || order > 2);
  }

  /** Reports a count from 0 that has passed as part of a square matrix of any numbers. */
  void report(Consumer<String> notes) {
    if (square && content == Content.MATRICES && delimited && width > 2) {
      if (rows.get(0).counts(start, 0)) {
        notes.accept("the first row counts, but is taken for data; --skip-rows drops it");
      } else if (IntStream.range(0, width).allMatch(i -> rows.get(i).value(start) == i)) {
        notes.accept("the first column counts, but is taken for data; --index-column drops it");
      }
    }
  }

  /** Compares a count with the numbers from a given row and field on. */
  private boolean standsOut(
      boolean fromZero, boolean bare, int length, int firstRow, int firstField) {
    long numbers = 0;
    long different = 0;
    for (SampleRow row : rows.subList(firstRow, rows.size())) {
      for (int i = firstField; i < row.width; i++) {
        double value = row.value(i);
        numbers++;
        different += (bare ? !row.isBareInteger(i) : value != Math.rint(value)) ? 1 : 0;
      }
    }
    if (!fromZero || !bare) {
      return 2 * different > numbers && (bare || length > 2);
    }
    return different > 0 || (delimited && length > 2 && !square);
  }
}
