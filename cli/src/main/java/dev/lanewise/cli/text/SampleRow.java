package dev.lanewise.cli.text;

import dev.lanewise.cli.text.Lines.Line;

/**
 * One of a file's first lines as it looks under one delimiter: evidence for the {@link TextLayout}.
 */
final class SampleRow {
  /** The components of the smallest tensor. */
  private static final int TENSOR = 3;

  final Line line;
  final Fields fields;
  private final Numeral numeral;

  /** The number of fields, without empty ones at the end. */
  final int width;

  /** The number of fields that are numbers. */
  int numbers;

  /** The number of fields that at least start as numbers do. */
  int numberLike;

  /** The number of fields after the first that are neither numbers nor empty. */
  int strangers;

  boolean startsWithNumber;

  SampleRow(Line line, Fields fields, Numeral numeral) {
    this.line = line;
    this.fields = fields;
    this.numeral = numeral;
    width = fields.filled();
    // A line of stars alone is more often an ornament than an overflow.
    boolean ornament = width == 1 && fields.get(0).startsWith("*");
    for (int i = 0; i < width && !ornament; i++) {
      boolean number = numeral.read(fields, i);
      numbers += number ? 1 : 0;
      numberLike += startsAsNumber(i) || (number && !fields.get(i).startsWith("*")) ? 1 : 0;
      startsWithNumber |= number && i == 0;
      strangers += number || i == 0 || fields.isEmpty(i) ? 0 : 1;
    }
  }

  SampleRow(Line line, Splitter splitter) {
    this(line, splitter.split(line), splitter.numeral());
  }

  /** Returns a field, which is empty beyond the end of the row. */
  String get(int field) {
    return field < width ? fields.get(field) : "";
  }

  boolean isNumber(int field) {
    return field < width && numeral.read(fields, field);
  }

  /** Returns a field's number, or NaN if it has none. */
  double value(int field) {
    return isNumber(field) ? numeral.real : Double.NaN;
  }

  /** Tells whether a field is an integer, written without a decimal mark or an exponent. */
  boolean isBareInteger(int field) {
    String text = get(field);
    return isNumber(field) && text.chars().allMatch(c -> c == '-' || Numeral.isDigit((char) c));
  }

  boolean startsAsNumber(int field) {
    if (field >= width) {
      return false;
    }
    int i = fields.start(field);
    while (i < fields.end(field) && "+-.,(\"".indexOf(fields.text().charAt(i)) >= 0) {
      i++;
    }
    return i < fields.end(field) && Numeral.isDigit(fields.text().charAt(i));
  }

  /** Tells whether the row is numbers alone. */
  boolean isPlain() {
    return startsWithNumber && strangers == 0;
  }

  /** Tells whether the row is numbers, but for its first field perhaps. */
  boolean isData() {
    return numbers > 0 && strangers == 0;
  }

  /** Tells whether the row has enough numbers for a tensor, whatever else it has. */
  boolean mayHoldTensor() {
    return numbers >= TENSOR;
  }

  /** Tells whether all after a label is empty, or a dash or the like that stands for nothing. */
  boolean isVacant() {
    for (int i = 1; i < width; i++) {
      if (get(i).length() > 1 || !"-?.".contains(get(i))) {
        return false;
      }
    }
    return fields.count() > 1;
  }

  /** Tells whether the fields from {@code field} on are the bare integers from {@code first} up. */
  boolean counts(int field, int first) {
    for (int i = field; i < width; i++) {
      if (!fields.get(i).equals(Integer.toString(first + i - field))) {
        return false;
      }
    }
    return true;
  }
}
