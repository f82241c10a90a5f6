package dev.lanewise.cli.text;

import static dev.lanewise.cli.refusal.BadInput.quote;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Lines.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The comments such as "# type: matrix" with which Octave's save describes a variable. */
public final class OctaveHeader {
  private static final String NAME = "# name: ";
  private static final String PLAIN =
      "(global )?(float )?(complex |bool |u?int\\d+ )?(matrix|scalar)|bool";
  private static final String LISTED =
      "(global )?(sparse (complex |bool )?|(float )?(complex )?diagonal )matrix";

  private final Map<String, String> entries = new HashMap<>();
  private String type = "";
  private long typeLine;

  /** Reads the lines above the data, and refuses a variable whose numbers are no table. */
  OctaveHeader(List<Line> above) {
    boolean named = false;
    for (Line line : above) {
      String text = line.text();
      int colon = text.indexOf(": ");
      checkLater(line);
      if (named && text.startsWith("# type: ")) {
        type = text.substring(colon + 2).strip();
        typeLine = line.number();
      } else if (isPresent() && text.startsWith("# ") && colon > 0) {
        entries.put(text.substring(2, colon), text.substring(colon + 2).strip());
      }
      named = text.startsWith(NAME);
    }
    if (!type.matches(".*(matrix|scalar|range|bool|cell|struct|string)")) {
      type = ""; // Somebody's own comments.
    } else if (entries.containsKey("ndims") || !(isListed() || type.matches(PLAIN))) {
      throw refusal();
    }
  }

  boolean isPresent() {
    return !type.isEmpty();
  }

  /** Tells whether the rows list the entries of a sparse or diagonal matrix. */
  public boolean isListed() {
    return isPresent() && type.matches(LISTED);
  }

  /** Tells whether each row has a row's number, a column's and an entry. */
  public boolean isSparse() {
    return type.contains("sparse");
  }

  /** Returns the stated number of "rows", "columns" or "nnz". */
  public long size(String key) {
    String value = entries.getOrDefault(key, "");
    if (!value.matches("\\d{1,18}")) {
      throw new BadInput(typeLine, "Octave's header lacks a count of " + key);
    }
    return Long.parseLong(value);
  }

  /** Returns the refusal of this type of variable. */
  public BadInput refusal() {
    return new BadInput(
        typeLine,
        "Octave's "
            + quote(type)
            + " is not saved as a table; save full(double(A)) with save -ascii -double");
  }

  /** Refuses a comment that starts a second variable. */
  void checkLater(Line comment) {
    if (isPresent() && comment.text().startsWith(NAME)) {
      throw new BadInput(
          comment.number(), "a second variable starts here; save each in a file of its own");
    }
  }
}
