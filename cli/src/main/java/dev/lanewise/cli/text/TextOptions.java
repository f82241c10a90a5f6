package dev.lanewise.cli.text;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. A null leaves the matter to be read off the file.
 *
 * @param skipRows the number of lines above the data
 * @param skipFooter the number of rows below the data
 * @param indexColumn whether each row starts with a label
 * @param empty the value of an empty field
 * @param ragged whether rows may be shorter than their header, and padded with empty fields
 * @param comments whether a line that starts with #, %, ! or // is a comment
 * @param components the entries of the tensor in each row, as {@link Components} takes them
 */
public record TextOptions(
    @Nullable Delimiter delimiter,
    @Nullable Decimal decimal,
    @Nullable Integer skipRows,
    @Nullable Integer skipFooter,
    @Nullable Boolean indexColumn,
    @Nullable Double empty,
    boolean ragged,
    @Nullable Boolean comments,
    @Nullable String components) {

  /** The decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }
}
