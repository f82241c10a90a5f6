package dev.lanewise.cli.text;

import dev.lanewise.cli.text.Lines.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The line above the data that names the columns, commented or not.
 *
 * @param prose whether it reads like a sentence, which may have as many words by chance
 */
record Header(SampleRow row, List<String> names, boolean commented, boolean prose) {
  private static final Set<String> INDEX_NAMES =
      Set.of("index", "idx", "id", "row", "no", "no.", "nr", "unnamed: 0", "#", "name", "label");

  private static final Set<String> LIKELY_INDEX_NAMES =
      Set.of("element", "elem", "node", "point", "sample", "case", "step", "voxel", "cell");

  /** Takes a line for a header. NumPy's commented ones often have spaces whatever the delimiter. */
  static Header of(Line line, Splitter splitter, boolean commented) {
    Delimiter delimiter = splitter.delimiter();
    String text = commented ? Cleaner.uncommented(line.text()) : line.text();
    if (commented && text.indexOf(delimiter.symbol) < 0) {
      delimiter = Delimiter.SPACE;
    }
    boolean spaces = delimiter == Delimiter.SPACE;
    Fields fields = new Fields(spaces ? Cleaner.withoutComment(text) : text, delimiter);
    List<String> names = (commented ? fields : splitter.original(line, fields)).list();
    long symbols = names.stream().filter(name -> isSymbol(name, spaces)).count();
    return new Header(
        new SampleRow(line, fields, splitter.numeral()),
        names,
        commented,
        (commented || spaces)
            && (2 * symbols < names.size() || names.contains("...") || names.contains("*")));
  }

  /**
   * Returns the header among the lines above the data, or null: the nearest that has a name for
   * every column, or the first of several such lines in a row, since units come below names.
   */
  static @Nullable Header among(List<Header> above, List<SampleRow> data) {
    int width = data.stream().mapToInt(row -> row.width).max().orElse(0);
    int padded = data.stream().mapToInt(row -> row.fields.count()).max().orElse(0);
    Header found = null;
    for (int i = above.size() - 1; i >= 0; i--) {
      Header line = above.get(i);
      int count = line.names.size();
      boolean fits =
          count >= width && (count <= padded || ((width > 1 || count > 2) && line.isAllSymbols()));
      if (fits && !(line.commented && (found != null || line.row.numbers > 0))) {
        found = line.prose && found != null ? found : line;
      } else if (found != null && !line.row.isVacant()) {
        break;
      }
    }
    return found;
  }

  private static boolean isSymbol(String name, boolean spaces) {
    return name.length() <= 2
        || name.chars().anyMatch(c -> Character.isDigit(c) || "_[(".indexOf(c) >= 0)
        || (!spaces && name.indexOf(' ') < 0);
  }

  private boolean isAllSymbols() {
    return !commented
        && row.fields.delimiter() != Delimiter.SPACE
        && names.stream().noneMatch(name -> name.indexOf(' ') >= 0);
  }

  long line() {
    return row.line.number();
  }

  /** Returns a column's name, which is empty beyond the last. */
  String name(int field) {
    return field < names.size() ? names.get(field) : "";
  }

  /** Returns this header over a column of labels for which it has no field, as R writes it. */
  Header shifted() {
    List<String> all = new ArrayList<>(names);
    all.add(0, "");
    return new Header(row, all, commented, prose);
  }

  /** Tells whether a name is one that only a column of labels has. */
  static boolean isIndexName(String name) {
    return INDEX_NAMES.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Tells whether a field is what a header has over its labels: nothing, or an index's name. */
  static boolean isCorner(String field) {
    return field.isEmpty() || isIndexName(field);
  }

  /** Tells whether a name is one that a column of labels often has. */
  static boolean isLikelyIndexName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return LIKELY_INDEX_NAMES.contains(lower)
        || isIndexName(name)
        || name.endsWith("ID")
        || name.endsWith("Id")
        || lower.endsWith("_id")
        || lower.endsWith(" id");
  }
}
