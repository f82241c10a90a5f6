package dev.lanewise.cli.input;

import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.ComponentOrder;
import dev.lanewise.cli.text.Table;
import dev.lanewise.cli.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of numbers: one dense matrix, a tensor or banded matrix in each row, or so many elements.
 */
final class TextFile implements InputFile {
  private final Table table;
  private final long firstLine;
  private final int width;
  private boolean inRows;

  TextFile(Table table) throws IOException {
    this.table = table;
    Row first = Objects.requireNonNull(table.peek(0));
    firstLine = first.line();
    width = first.values().length;
  }

  @Override
  public Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException {
    ComponentOrder packing = table.packing();
    if (packing != null) {
      inRows = true;
      return new TensorRows(packing, budget);
    }
    MatrixBuilder builder = new MatrixBuilder(0, width, budget);
    int rows = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      int length = row.values().length;
      if (length != width) {
        boolean heading = rows == 1 && length > width && width <= 2;
        String hint = heading ? "; if that is a heading, give --skip-rows " + firstLine : "";
        boolean odd = length % 2 == 1 && width % 2 == 1;
        checkWidth(
            row.line(),
            length,
            width,
            hint + (odd ? "; if each row is a banded matrix, give --bands" : ""));
      }
      builder.addRow(rows, row.values());
      for (int i = 0; row.imaginary() != null && i < width; i++) {
        addImaginary(row, i, builder, rows, i, complex);
      }
      rows++;
    }
    return new WholeFile<>(builder.build());
  }

  /** Adds the imaginary part of a row's k-th number, if it has one, to entry (i, j). */
  static void addImaginary(Row row, int k, MatrixBuilder builder, int i, int j, boolean complex) {
    double[] imaginary = row.imaginary();
    if (imaginary != null && complex) {
      builder.addImaginary(i, j, imaginary[k]);
    } else if (imaginary != null && imaginary[k] != 0) {
      throw new BadInput(
          row.line(), "number " + (k + 1) + " is complex; this command takes real numbers");
    }
  }

  @Override
  public Chunks<Matrices> bands(Budget budget) {
    inRows = true;
    return new BandRows(budget);
  }

  @Override
  public RowFormat rowFormat() {
    return inRows ? new RowFormat(table.labelNames(), table.packing()) : RowFormat.NONE;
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

  private final class TensorRows implements Chunks<Matrices> {
    private final int order;
    private final int[] sources;
    private final int size;
    private long total;

    TensorRows(ComponentOrder packing, Budget budget) {
      order = packing.order();
      size = budget.count(budget.dense(order, order));
      // A row's values are in the order of their fields, which --components need not be.
      int[] fields = packing.fields();
      int[] sorted = Arrays.stream(fields).sorted().toArray();
      sources =
          Arrays.stream(packing.sources())
              .map(k -> Arrays.binarySearch(sorted, fields[k]))
              .toArray();
    }

    @Override
    public @Nullable Chunk<Matrices> next() throws IOException {
      Numbers entries = new Numbers();
      LongStream.Builder lines = LongStream.builder();
      List<List<String>> labels = new ArrayList<>();
      while (table.peek(0) != null && labels.size() < size) {
        Row row = Objects.requireNonNull(table.next());
        if (row.imaginary() != null) {
          throw new BadInput(row.line(), "the components of a tensor must be real");
        }
        for (int source : sources) {
          entries.add(entries.size(), row.values()[source]);
        }
        lines.add(row.line());
        labels.add(row.labels());
      }
      total += labels.size();
      Dense tensors = new Dense(order, order, entries.take());
      return labels.isEmpty() ? null : new Chunk<>(tensors, lines.build().toArray(), labels);
    }

    @Override
    public long[] shape() {
      return new long[] {total};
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
      List<List<String>> labels = new ArrayList<>();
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
        labels.add(row.labels());
        count++;
      }
      if (count == 0) {
        return null;
      }
      total += count;
      int[] all = orders.build().toArray();
      int common = Arrays.stream(all).allMatch(n -> n == all[0]) ? all[0] : 0;
      return new Chunk<>(
          new Bands(common, all, d.take(), e.take()), lines.build().toArray(), labels);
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
      return values.size() == 0
          ? null
          : new Chunk<>(values.take(), lines.build().toArray(), List.of());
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
