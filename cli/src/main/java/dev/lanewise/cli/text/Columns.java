package dev.lanewise.cli.text;

import static dev.lanewise.cli.refusal.BadInput.quote;

import dev.lanewise.cli.refusal.BadInput;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which columns of a table are labels and which are a tensor's components. Where the
 * evidence fits two readings, it refuses and names the option that decides.
 */
final class Columns {
  private final TextOptions options;
  private final List<SampleRow> data;
  private final Content content;
  private final boolean whole;

  /** The fields that are not read as numbers. */
  final BitSet labels = new BitSet();

  /** The most fields in a row of the sample, without empty ones at the end. */
  final int widest;

  @Nullable Header header;
  @Nullable ComponentOrder packing;

  Columns(TextLayout layout, TextOptions options, Content content, boolean whole) {
    this.options = options;
    this.content = content;
    this.whole = whole;
    List<SampleRow> filled = layout.data.stream().filter(row -> row.width > 0).toList();
    data = filled.isEmpty() ? layout.data : filled;
    widest = data.stream().mapToInt(row -> row.width).max().orElse(0);
    header = layout.header;
  }

  /** Returns a column's name, or an empty one. */
  String name(int field) {
    List<String> given = hasComponents() ? components().names(widest) : List.of();
    return header != null ? header.name(field) : field < given.size() ? given.get(field) : "";
  }

  /** Tells whether at least half of the first column is no number. */
  boolean mayStartWithLabels() {
    return 2 * data.stream().filter(row -> !row.startsWithNumber).count() >= data.size();
  }

  /**
   * Finds the labels and the components.
   *
   * @param shortHeader the line above the data, if it has one name too few
   */
  void decide(@Nullable Header shortHeader, Consumer<String> notes) {
    boolean tensors = content.isDense() && !Components.NONE.equals(options.components());
    if (tensors && header != null && header.names().size() == widest - 1) {
      // It names components, for any other header has a name for each field.
      boolean indexed = !any(row -> row.width < widest) && (isIncreasing(0) || isWords(0));
      header =
          Objects.requireNonNullElse(options.indexColumn(), indexed) ? header.shifted() : header;
    }
    if (tensors) {
      packing = findPacking(notes);
    } else if (content == Content.BANDS) {
      refuseTensorsAsBands();
    }
    if (packing != null) {
      labels.set(0, header == null ? widest : header.names().size());
      Arrays.stream(packing.fields()).forEach(labels::clear);
      checkCorner();
      return;
    }
    findLabels(shortHeader);
    checkCorner();
    if (options.skipRows() == null && header == null) {
      counting().checkRow();
    }
    if (options.indexColumn() == null && labels.isEmpty()) {
      counting().checkColumn();
      if (options.skipRows() == null && header == null) {
        counting().report(notes);
      }
    }
  }

  /** Over labels, an empty corner or an index's name begins a header, even one of numbers. */
  private void checkCorner() {
    if (options.skipRows() == null && header == null && labels.get(0) && data.size() > 1) {
      String corner = data.get(0).get(0);
      if (Header.isCorner(corner) && any(row -> !Header.isCorner(row.get(0)))) {
        throw counting().doubtRow("may name the columns, since it has no label");
      }
    }
  }

  private CountingCheck counting() {
    return new CountingCheck(data, labels.nextClearBit(0), content, whole);
  }

  private boolean hasComponents() {
    return options.components() != null && !Components.NONE.equals(options.components());
  }

  private Components components() {
    return new Components(String.valueOf(options.components()));
  }

  private void findLabels(@Nullable Header shortHeader) {
    Boolean given = options.indexColumn();
    if (Boolean.FALSE.equals(given) || (given == null && widest < 2)) {
      return;
    }
    if (given != null || isWords(0) || (shortHeader != null && isIndexOf(shortHeader))) {
      labels.set(0);
      header = shortHeader != null ? shortHeader.shifted() : header;
    }
    for (int i = 0; header != null && i < widest; i++) {
      String name = header.name(i);
      boolean corner =
          name.isEmpty() && labels.nextClearBit(0) == i && i + 1 < header.names().size();
      boolean sure = Header.isIndexName(name) && !(header.commented() && header.prose());
      if (corner || (sure && !hasFraction(i))) {
        labels.set(i);
      }
    }
    if (header != null && labels.isEmpty() && counting().mayDropColumn()) {
      String name = header.name(0);
      if ((Header.isIndexName(name) && !header.prose())
          || (Header.isLikelyIndexName(name) && !hasFraction(0))) {
        throw counting().doubt("is called " + quote(name));
      }
    }
  }

  /** R and pandas print no name over their index, and indent or quote the other names. */
  private boolean isIndexOf(Header shortHeader) {
    if (!isIncreasing(0)) {
      if (standsOverLastColumns(shortHeader.row()) && counting().mayDropColumn()) {
        throw counting().doubt("has no name");
      }
      return false;
    }
    double first = data.get(0).value(0);
    boolean counts = first <= 1 && data.get(data.size() - 1).value(0) == first + data.size() - 1;
    boolean printed = " \"".indexOf(shortHeader.row().line.text().charAt(0)) >= 0;
    if (printed && counts) {
      return true;
    }
    boolean delimited = data.get(0).fields.delimiter() != Delimiter.SPACE;
    if ((printed || delimited) && (counts || data.size() > 2) && counting().mayDropColumn()) {
      throw counting().doubt(counts ? "counts the rows" : "has no name");
    }
    return false;
  }

  /** Tells whether an indented line counts the columns, or ends where every row does. */
  private boolean standsOverLastColumns(SampleRow names) {
    String text = names.line.text().stripTrailing();
    return text.startsWith(" ")
        && (names.counts(0, 0)
            || !any(row -> row.line.text().stripTrailing().length() != text.length()));
  }

  /** Tells whether a column holds words, and no number unless it is spelt as a word, like Na. */
  private boolean isWords(int field) {
    if (any(row -> row.startsAsNumber(field))) {
      return false;
    }
    if (!any(row -> !row.get(field).isEmpty())) {
      return header == null; // A spreadsheet's table need not start in its first column.
    }
    boolean comments = !Boolean.FALSE.equals(options.comments());
    return (header != null || data.size() > 1)
        && any(
            row ->
                !row.isNumber(field)
                    && !(comments && row.get(field).startsWith("#"))
                    && row.get(field).codePoints().anyMatch(Character::isLetterOrDigit));
  }

  private boolean isIncreasing(int field) {
    return !any(row -> !row.isBareInteger(field))
        && IntStream.range(1, data.size())
            .allMatch(i -> data.get(i).value(field) > data.get(i - 1).value(field));
  }

  private boolean hasFraction(int field) {
    return any(row -> Math.abs(row.value(field) % 1) > 0);
  }

  private boolean any(Predicate<SampleRow> test) {
    return data.stream().anyMatch(test);
  }

  private @Nullable ComponentOrder findPacking(Consumer<String> notes) {
    ComponentOrder named;
    try {
      named = header == null ? null : namedIn(header.names());
    } catch (BadInput e) {
      throw new BadInput(header == null ? 1 : header.line(), String.valueOf(e.getMessage()));
    }
    if (named != null && header != null) {
      if (!hasComponents() && isOneMatrix(named)) {
        notes.accept(
            "the table is square and symmetric, so it is one matrix; for a tensor in each row, give --components '"
                + named.names()
                + "'");
        return null;
      }
      notes.accept("line " + header.line() + ": " + named.describe());
      return named;
    }
    return hasComponents() ? placed(components(), notes) : null;
  }

  private @Nullable ComponentOrder namedIn(List<String> names) {
    ComponentOrder chosen = hasComponents() ? components().findIn(names) : null;
    ComponentNames found = new ComponentNames(names);
    if (chosen != null || !found.areTelling()) {
      return chosen;
    }
    ComponentOrder named = found.only("; if the table is one matrix, give --components none");
    if (!hasComponents() || components().agreesWith(named)) {
      return named;
    }
    if (options.skipRows() != null) {
      return null;
    }
    throw new BadInput(
        "the header has the order "
            + named.names()
            + ", and --components another; drop --components to follow the header");
  }

  private ComponentOrder placed(Components components, Consumer<String> notes) {
    int width = header == null ? widest : header.names().size();
    boolean named = !Boolean.FALSE.equals(options.indexColumn());
    int[] numeric =
        IntStream.range(Boolean.TRUE.equals(options.indexColumn()) ? 1 : 0, width)
            .filter(
                i ->
                    any(row -> row.isNumber(i) && row.startsAsNumber(i))
                        || !any(row -> !row.get(i).isEmpty() && !row.isNumber(i)))
            .filter(
                i ->
                    !(named
                        && header != null
                        && (name(i).isEmpty() || Header.isLikelyIndexName(name(i)))))
            .toArray();
    boolean id = named && numeric.length > 0 && !hasFraction(numeric[0]);
    if (options.skipRows() == null && header == null) {
      counting().checkRow();
    }
    if (options.indexColumn() == null
        && numeric.length == width
        && components.mayMistakeId(width)) {
      counting().checkColumn();
    }
    try {
      ComponentOrder placed = components.place(width, numeric, id);
      if (placed.size() < width) {
        notes.accept(placed.describe() + ", from field " + (placed.fields()[0] + 1) + " on");
      }
      return placed;
    } catch (BadInput e) {
      throw new BadInput(data.get(0).line.number(), String.valueOf(e.getMessage()));
    }
  }

  /** A stiffness matrix in Voigt's notation has the header of a table of stresses. */
  private boolean isOneMatrix(ComponentOrder named) {
    int[] fields = named.fields();
    boolean symmetric = whole && data.size() == fields.length;
    boolean constant = true;
    for (int i = 0; symmetric && i < fields.length; i++) {
      for (int j = 0; j < fields.length; j++) {
        symmetric &= data.get(i).value(fields[j]) == data.get(j).value(fields[i]);
        constant &= data.get(i).value(fields[j]) == data.get(0).value(fields[j]);
      }
    }
    return symmetric && !constant && fields[0] <= 1 && fields[0] + fields.length == widest;
  }

  /** Of order 2, a tensor is its own bands. */
  private void refuseTensorsAsBands() {
    if (header != null && !Components.NONE.equals(options.components())) {
      ComponentOrder named = new ComponentNames(header.names()).first();
      if (named != null && named.order() > 2) {
        throw new BadInput(
            header.line(), "the header names the components of a tensor; drop --bands");
      }
    }
  }
}
