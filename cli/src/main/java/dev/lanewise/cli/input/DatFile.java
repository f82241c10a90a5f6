package dev.lanewise.cli.input;

import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Limits;
import dev.lanewise.cli.text.Table;
import dev.lanewise.cli.text.Table.Row;
import java.io.IOException;
import java.util.Objects;

/** STCollection's layout: n, then n rows of index, diagonal and off-diagonal, the last padded. */
final class DatFile implements InputFile {
  private static final int WIDTH = 3;

  private final Table table;

  DatFile(Table table) {
    this.table = table;
  }

  /** Tells whether a table starts with a lone whole number. */
  static boolean startsWithOrder(Table table) throws IOException {
    double[] first = Objects.requireNonNull(table.peek(0)).values();
    return first.length == 1 && first[0] == Math.rint(first[0]);
  }

  /** Tells whether the order is followed by the rows with the indices 1 to {@code count}. */
  static boolean hasRows(Table table, int count) throws IOException {
    for (int index = 1; index <= count; index++) {
      Row row = table.peek(index);
      if (row == null || row.values().length != WIDTH || row.values()[0] != index) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException {
    return bands(budget);
  }

  @Override
  public Chunks<Matrices> bands(Budget budget) throws IOException {
    boolean hasOrder = startsWithOrder(table);
    Row head = Objects.requireNonNull(table.next());
    double order = head.values()[0];
    if (!hasOrder || order < 1 || order > Limits.ORDER) {
      throw new BadInput(
          head.line(), "a .dat file starts with its order, from 1 to the limit of " + Limits.ORDER);
    }
    int n = (int) order;
    Numbers d = new Numbers(n);
    Numbers e = new Numbers(n - 1);
    long line = head.line();
    for (Row row = table.next(); row != null; row = table.next()) {
      line = row.line();
      check(row, d.size() + 1, n);
      d.append(row.values(), 1, 1);
      e.append(row.values(), 2, d.size() < n ? 1 : 0);
    }
    if (d.size() < n) {
      throw new BadInput(
          line, "truncated: the order is " + n + ", but the file ends after " + d.size() + " rows");
    }
    budget.bands(n);
    return new WholeFile<>(Bands.uniform(n, d.take(), e.take()));
  }

  private static void check(Row row, int index, int n) {
    double[] values = row.values();
    if (index > n) {
      throw new BadInput(row.line(), "more rows than the order, " + n);
    }
    if (values.length != WIDTH && !(index == n && values.length == WIDTH - 1)) {
      throw new BadInput(
          row.line(), "a row of " + values.length + "; expected index, diagonal and off-diagonal");
    }
    // Rows out of order show as an index that is too high. The collection has some too low.
    if (values[0] > index || values[0] != Math.rint(values[0])) {
      throw new BadInput(row.line(), "the row's index should be " + index);
    }
  }

  @Override
  public Chunks<double[]> elements(boolean complex) {
    throw new BadInput("an STCollection .dat file is for the matrix commands");
  }
}
