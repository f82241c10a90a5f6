package dev.lanewise.cli.input;

import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Table;
import dev.lanewise.cli.text.Table.Row;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A table of numbers: one dense matrix, a banded matrix in each row, or so many elements. */
final class TextFile implements InputFile {
  private final Table table;
  private final long firstLine;
  private final int width;

  TextFile(Table table) throws IOException {
    this.table = table;
    Row first = Objects.requireNonNull(table.peek(0));
    firstLine = first.line();
    width = first.values().length;
  }

  @Override
  public Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException {
    MatrixBuilder builder = new MatrixBuilder(0, width, budget);
    int rows = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      String hint =
          rows == 1 && row.values().length > width && width <= 2
              ? "; if that is a heading, give --skip-rows " + firstLine
              : "";
      checkWidth(
          row.line(),
          row.values().length,
          width,
          hint + "; for one banded matrix in each row, give --bands");
      builder.addRow(rows, row.values());
      double[] imaginary = row.imaginary();
      for (int i = 0; imaginary != null && i < width; i++) {
        if (complex) {
          builder.addImaginary(rows, i, imaginary[i]);
        } else if (imaginary[i] != 0) {
          throw new BadInput(
              row.line(), "number " + (i + 1) + " is complex; this command takes real numbers");
        }
      }
      rows++;
    }
    return new Whole<>(builder.build());
  }

  @Override
  public Chunks<Matrices> bands(Budget budget) {
    return new BandRows(budget);
  }

  @Override
  public Chunks<double[]> elements(boolean complex) throws IOException {
    return new ElementRows(complex ? 2 : 1);
  }

  private void checkWidth(long line, int found, int expected, String hint) {
    if (found != expected) {
      String first =
          ", but line " + firstLine + " has " + expected + (expected == 1 ? " number" : " numbers");
      throw new BadInput(line, "a row of " + found + first + hint);
    }
  }

  private final class BandRows implements Chunks<Matrices> {
    private final Budget budget;
    private long total;

    BandRows(Budget budget) {
      this.budget = budget;
    }

    @Override
    public @Nullable Chunk<Matrices> next() throws IOException {
      Numbers d = new Numbers();
      Numbers e = new Numbers();
      IntStream.Builder orders = IntStream.builder();
      LongStream.Builder lines = LongStream.builder();
      long weight = 0;
      int count = 0;
      while (table.peek(0) != null && (count == 0 || count < budget.count(weight / count))) {
        Row row = Objects.requireNonNull(table.next());
        int n = order(row);
        weight += weigh(n, row);
        d.append(row.values(), 0, n);
        e.append(row.values(), n, n - 1);
        orders.add(n);
        lines.add(row.line());
        count++;
      }
      if (count == 0) {
        return null;
      }
      total += count;
      int[] all = orders.build().toArray();
      int common = Arrays.stream(all).allMatch(n -> n == all[0]) ? all[0] : 0;
      return new Chunk<>(new Bands(common, all, d.take(), e.take()), lines.build().toArray());
    }

    private static int order(Row row) {
      int length = row.values().length;
      if (length % 2 == 0) {
        throw new BadInput(
            row.line(),
            length
                + " numbers; --bands takes n diagonal and n-1 off-diagonal entries, an odd count");
      }
      return (length + 1) / 2;
    }

    private long weigh(int order, Row row) {
      try {
        return budget.bands(order);
      } catch (BadInput e) {
        throw new BadInput(row.line(), String.valueOf(e.getMessage()));
      }
    }

    @Override
    public long[] shape() {
      return new long[] {total};
    }
  }

  private final class ElementRows implements Chunks<double[]> {
    private final int parts;
    private long rows;
    private final int columns;

    ElementRows(int parts) throws IOException {
      columns = parts == 1 ? width : complex(Objects.requireNonNull(table.peek(0))).length / 2;
      this.parts = parts;
    }

    @Override
    public @Nullable Chunk<double[]> next() throws IOException {
      Numbers values = new Numbers();
      LongStream.Builder lines = LongStream.builder();
      while (table.peek(0) != null && values.size() < Budget.ELEMENTS) {
        Row row = Objects.requireNonNull(table.next());
        double[] numbers = parts == 1 ? row.values() : complex(row);
        checkWidth(row.line(), numbers.length / parts, columns, "");
        values.append(numbers, 0, numbers.length);
        for (int i = 0; i < columns; i++) {
          lines.add(row.line());
        }
        rows++;
      }
      return values.size() == 0 ? null : new Chunk<>(values.take(), lines.build().toArray());
    }

    /** With no imaginary unit in a row, it is one number: a real one, or re and im. */
    private static double[] complex(Row row) {
      double[] values = row.values();
      if (row.imaginary() != null) {
        return Numbers.interleave(values, row.imaginary());
      }
      if (values.length > 2) {
        throw new BadInput(
            row.line(), values.length + " real numbers; write 're im', 1+2i or (1+2j)");
      }
      return Arrays.copyOf(values, 2);
    }

    /** A lone row or column has one axis, as from NumPy's loadtxt. */
    @Override
    public long[] shape() {
      return rows == 1 || columns == 1 ? new long[] {rows * columns} : new long[] {rows, columns};
    }
  }
}
