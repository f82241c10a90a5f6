package dev.lanewise.cli.input;

import dev.lanewise.cli.npy.NpyHeader;
import dev.lanewise.cli.npy.NpyReader;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Content;
import dev.lanewise.cli.text.Lines;
import dev.lanewise.cli.text.Lines.Line;
import dev.lanewise.cli.text.Table;
import dev.lanewise.cli.text.Table.Row;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;

/** Tells the formats apart. */
public final class Formats {
  /** So many rows that start with 1, 2, 3 and so on are no coincidence. */
  private static final int TELLING_ROWS = 8;

  private Formats() {}

  /**
   * Reads as much of a source as shows its format.
   *
   * @param notes is told what was skipped or understood
   */
  public static InputFile open(Source source, InputOptions options, Consumer<String> notes)
      throws IOException {
    BufferedInputStream in = source.unwrap(options.key());
    if (source.startsWith(NpyHeader.MAGIC)) {
      return new NpyFile(new NpyReader(in, source.channel(), source::spool), options, notes);
    }
    if (source.startsWith("\u0080")) {
      throw new BadInput("is a Python pickle, which is never loaded; save it with numpy.save");
    }
    String name = source.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".npy") || name.endsWith(".npz")) {
      throw new BadInput("byte 0: truncated, or not the NumPy file that its name says");
    }
    Lines lines = new Lines(in);
    Line first = lines.peek();
    while (first != null && first.text().isBlank()) {
      lines.next();
      first = lines.peek();
    }
    if (first != null && MarketFile.isBanner(first.text())) {
      if (options.components() != null) {
        throw new BadInput("a Matrix Market file is one matrix; drop --components");
      }
      return new MarketFile(lines, options.conversion());
    }
    if (name.endsWith(".mtx")) {
      throw new BadInput(first == null ? 1 : first.number(), "expected a %%MatrixMarket banner");
    }

    Table table = new Table(lines, options.text(), options.content(), options.conversion(), notes);
    if (table.octave().isListed()) {
      return new OctaveFile(table);
    }
    boolean dat = options.dat() != null ? options.dat() : isDat(table, name, options.content());
    return dat ? new DatFile(table) : new TextFile(table);
  }

  /** Many a table is called .dat, and a .dat file has no name on standard input. */
  private static boolean isDat(Table table, String name, Content content) throws IOException {
    if (!DatFile.startsWithOrder(table)) {
      return false;
    }
    if (content.isDense()) {
      Row second = table.peek(1);
      boolean column = second != null && second.values().length == 1;
      return name.endsWith(".dat") ? !column : DatFile.hasRows(table, 1);
    }
    if (content != Content.BANDS) {
      return false;
    }
    if (name.endsWith(".dat")) {
      return table.peek(1) == null || DatFile.hasRows(table, 1);
    }
    Row first = Objects.requireNonNull(table.peek(0));
    int rows = (int) Math.min(first.values()[0], TELLING_ROWS);
    if (rows > 1
        && DatFile.hasRows(table, rows)
        && (rows == TELLING_ROWS || table.peek(rows + 1) == null)) {
      throw new BadInput(
          first.line(),
          "this could be STCollection's layout or rows of bands; give --dat or --no-dat");
    }
    return false;
  }
}
