package dev.lanewise.cli.input;

import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.npy.NpyHeader;
import dev.lanewise.cli.npy.NpyReader;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Limits;
import dev.lanewise.cli.text.ComponentOrder;
import dev.lanewise.cli.text.Components;
import dev.lanewise.cli.text.Conversion;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts an array along its leading axes, of which there may be any number, as in NumPy. */
final class NpyFile implements InputFile {
  private final NpyReader reader;
  private final Conversion conversion;
  private final InputOptions options;
  private final Consumer<String> notes;
  private final long[] shape;
  private RowFormat rowFormat = RowFormat.NONE;

  NpyFile(NpyReader reader, InputOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
    conversion = options.conversion();
    this.reader = reader;
    shape = reader.shape();
  }

  @Override
  public Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException {
    Components components = options.components();
    if (components != null) {
      return tensors(components, budget);
    }
    if (shape.length < 2) {
      throw wrongShape("(m, n) or (count, m, n), or a row with --bands or --components");
    }
    long rows = shape[shape.length - 2];
    long columns = shape[shape.length - 1];
    Limits.checkOrder(rows, columns);
    if (complex && reader.type().parts() == 2) {
      return new Slices<>(
          2,
          budget.count(budget.complex(rows, columns)),
          count ->
              new Matrices.Complex(
                  (int) rows, (int) columns, reader.read((int) (count * rows * columns))));
    }
    if (shape.length == 2) {
      MatrixBuilder builder = new MatrixBuilder(rows, columns, budget);
      for (int row = 0; row < rows; row++) {
        builder.addRow(row, reader.readReal((int) columns));
      }
      return new WholeFile<>(builder.build());
    }
    return new Slices<>(
        2,
        budget.count(budget.dense(rows, columns)),
        count ->
            new Dense((int) rows, (int) columns, reader.readReal((int) (count * rows * columns))));
  }

  private Chunks<Matrices> tensors(Components components, Budget budget) {
    long last = shape.length == 0 ? 0 : shape[shape.length - 1];
    if (last == 0 || last > Limits.ORDER) {
      throw wrongShape("(count, components) with --components");
    }
    int width = (int) last;
    Boolean indexed = options.text().indexColumn();
    int[] numeric = IntStream.range(Boolean.TRUE.equals(indexed) ? 1 : 0, width).toArray();
    ComponentOrder packing = components.place(width, numeric, indexed == null);
    NpyTensors tensors =
        new NpyTensors(reader, packing, width, components.names(width), indexed == null);
    rowFormat = tensors.rowFormat();
    if (packing.size() < width) {
      notes.accept(packing.describe() + ", from column " + packing.fields()[0] + " on");
    }
    int size = budget.count(budget.dense(packing.order(), packing.order()) + width);
    return new Slices<>(1, size, tensors::read, tensors::labels);
  }

  @Override
  public RowFormat rowFormat() {
    return rowFormat;
  }

  @Override
  public Chunks<Matrices> bands(Budget budget) {
    if (shape.length == 0 || shape[shape.length - 1] % 2 == 0) {
      throw wrongShape("(count, 2n-1) with --bands");
    }
    long n = (shape[shape.length - 1] + 1) / 2;
    return new Slices<>(1, budget.count(budget.bands(n)), count -> readBands((int) n, count));
  }

  private Bands readBands(int n, int count) throws IOException {
    int width = 2 * n - 1;
    double[] rows = reader.readReal(count * width);
    double[] d = new double[count * n];
    double[] e = new double[count * (n - 1)];
    for (int i = 0; i < count; i++) {
      System.arraycopy(rows, i * width, d, i * n, n);
      System.arraycopy(rows, i * width + n, e, i * (n - 1), n - 1);
    }
    return Bands.uniform(n, d, e);
  }

  @Override
  public Chunks<double[]> elements(boolean complex) {
    int size = Budget.ELEMENTS;
    if (!complex) {
      return new Slices<>(
          0, size, conversion == Conversion.NEAREST ? reader::readReal : this::convert);
    }
    boolean real = reader.type().parts() == 1;
    return new Slices<>(
        0, size, count -> real ? Numbers.interleave(reader.read(count)) : reader.read(count));
  }

  /** Of all types, only the integers of 64 bits have more digits than a double. */
  private double[] convert(int count) throws IOException {
    boolean signed = reader.type() == NpyType.INT64;
    boolean wide = signed || reader.type() == NpyType.UINT64;
    long first = reader.position();
    double[] values = wide ? reader.readBits(count) : reader.readReal(count);
    for (int i = 0; i < count; i++) {
      double value = values[i];
      long bits = Double.doubleToRawLongBits(value);
      try {
        if (!wide) {
          values[i] =
              conversion.apply(
                  value, () -> value >= 0x1p53 && value <= 0x1p64 ? new BigDecimal(value) : null);
        } else if (signed || bits >= 0) {
          values[i] = conversion.apply((double) bits, () -> BigDecimal.valueOf(bits));
        } else {
          values[i] =
              conversion.apply(
                  NpyType.unsigned(bits), () -> new BigDecimal(Long.toUnsignedString(bits)));
        }
      } catch (BadInput e) {
        throw new BadInput("element " + (first + i) + ": " + e.getMessage());
      }
    }
    return values;
  }

  @Override
  public double progress(double ofSource) {
    return reader.progress();
  }

  @Override
  public double epsilon() {
    return reader.type().epsilon();
  }

  @Override
  public boolean isSingle() {
    return reader.type().isSingle();
  }

  private BadInput wrongShape(String expected) {
    return new BadInput("the shape is " + NpyHeader.tuple(shape) + "; expected " + expected);
  }

  private interface Slicer<T> {
    T read(int count) throws IOException;
  }

  private final class Slices<T> implements Chunks<T> {
    private final long[] leading;
    private final int size;
    private final Slicer<T> slicer;
    private final Supplier<List<List<String>>> labels;
    private long remaining;
    private boolean ended;

    Slices(int problemAxes, int size, Slicer<T> slicer) {
      this(problemAxes, size, slicer, List::of);
    }

    Slices(int problemAxes, int size, Slicer<T> slicer, Supplier<List<List<String>>> labels) {
      this.labels = labels;
      this.size = size;
      this.slicer = slicer;
      leading = Arrays.copyOf(shape, shape.length - problemAxes);
      remaining = NpyHeader.count(leading);
    }

    @Override
    public @Nullable Chunk<T> next() throws IOException {
      if (ended) {
        return null;
      }
      int count = (int) Math.min(size, remaining);
      remaining -= count;
      ended = remaining == 0;
      return new Chunk<>(slicer.read(count), new long[0], labels.get());
    }

    @Override
    public long[] shape() {
      return leading;
    }
  }
}
