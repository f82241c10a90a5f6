package dev.lanewise.cli;

import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.text.Content;
import dev.lanewise.cli.text.Conversion;
import dev.lanewise.cli.text.Delimiter;
import dev.lanewise.cli.text.TextOptions;
import dev.lanewise.cli.text.TextOptions.Decimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
final class ReadingOptions {
  @Option(
      names = "--key",
      order = Action.INPUT,
      paramLabel = "NAME",
      description = "The array to read from an .npz that holds several.")
  @Nullable String key;

  @Option(
      names = "--skip-rows",
      order = Action.INPUT,
      paramLabel = "N",
      description = "The data start after line N. By default, titles and headers are detected.")
  @Nullable Integer skipRows;

  @Option(
      names = "--skip-footer",
      order = Action.INPUT,
      paramLabel = "N",
      description = "Drop the last N rows, such as totals. 0 says that all are data.")
  @Nullable Integer skipFooter;

  @Option(
      names = "--comments",
      order = Action.INPUT,
      negatable = true,
      description = "Whether #, %%, ! and // start comments, and not labels.")
  @Nullable Boolean comments;

  @Option(
      names = "--ragged",
      order = Action.INPUT,
      description =
          "Rows may be shorter than their header; empty fields at their ends are padding.")
  boolean ragged;

  @Option(
      names = "--index-column",
      order = Action.INPUT,
      negatable = true,
      description = "Whether each row starts with a label, which is no number.")
  @Nullable Boolean indexColumn;

  @Option(
      names = "--delimiter",
      order = Action.INPUT,
      paramLabel = "NAME",
      description = "comma, semicolon, tab, pipe or space.")
  @Nullable Delimiter delimiter;

  @Option(
      names = "--decimal",
      order = Action.INPUT,
      paramLabel = "point|comma",
      description = "The decimal mark. The other may then separate thousands.")
  @Nullable Decimal decimal;

  @Option(
      names = "--empty",
      order = Action.INPUT,
      paramLabel = "VALUE",
      converter = RealConverter.class,
      description = "The value of an empty field, such as nan or 0.")
  @Nullable Double empty;

  InputOptions forContent(Content content, @Nullable Boolean dat) {
    return forContent(content, dat, null);
  }

  InputOptions forContent(Content content, @Nullable Boolean dat, @Nullable String components) {
    if ((skipRows != null && skipRows < 0) || (skipFooter != null && skipFooter < 0)) {
      throw new Refusal("--skip-rows and --skip-footer must not be negative");
    }
    return new InputOptions(
        content,
        key,
        dat,
        new TextOptions(
            delimiter,
            decimal,
            skipRows,
            skipFooter,
            indexColumn,
            empty,
            ragged,
            comments,
            components),
        Conversion.NEAREST);
  }
}
