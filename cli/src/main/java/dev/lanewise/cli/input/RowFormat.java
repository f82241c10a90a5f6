package dev.lanewise.cli.input;

import dev.lanewise.cli.text.ComponentOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What results take over from a file that holds a matrix in each row.
 *
 * @param labels the names over the labels of each row, or null if results need no header
 * @param packing how a row holds a tensor, or null if it does not
 */
public record RowFormat(@Nullable List<String> labels, @Nullable ComponentOrder packing) {
  /** That of any other file. */
  public static final RowFormat NONE = new RowFormat(null, null);
}
