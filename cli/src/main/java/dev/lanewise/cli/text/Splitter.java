package dev.lanewise.cli.text;

import dev.lanewise.cli.text.Lines.Line;

/**
 * Splits lines into fields at one delimiter.
 *
 * @param comments whether lines may hold comments
 * @param content decides whether "1 + 2i" and "(1, 2)" are single fields
 */
record Splitter(Delimiter delimiter, Numeral numeral, boolean comments, Content content) {
  /** Returns a line's fields. A comment may follow a number; after a word it is part of a label. */
  Fields split(Line line) {
    String text = line.text();
    int end = comments ? Cleaner.commentStart(text, 0) : text.length();
    while (true) {
      Fields fields = split(text.substring(0, end));
      int last = fields.count() - 1;
      if (end == text.length()
          || delimiter == Delimiter.SPACE
          || fields.isEmpty(last)
          || numeral.read(fields, last)) {
        return fields;
      }
      end = Cleaner.commentStart(text, end + 1);
    }
  }

  Fields split(String text) {
    // Pandas writes NaN in a lone column as a pair of quotes, which is no blank row.
    return new Fields(
        content == Content.COMPLEXES || content.isDense()
            ? Cleaner.joinComplex(text, content == Content.COMPLEXES)
            : text,
        text.equals("\"\"") ? Delimiter.COMMA : delimiter);
  }

  /** Returns a line's fields as they were typed, given those from {@link #split(Line)}. */
  Fields original(Line line, Fields plain) {
    if (line.original().equals(line.text())) {
      return plain;
    }
    Fields original = new Fields(line.original(), delimiter);
    return original.count() == plain.count() ? original : plain;
  }
}
