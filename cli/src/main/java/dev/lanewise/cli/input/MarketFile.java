package dev.lanewise.cli.input;

import static dev.lanewise.cli.refusal.BadInput.quote;

import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Limits;
import dev.lanewise.cli.text.Conversion;
import dev.lanewise.cli.text.Lines;
import dev.lanewise.cli.text.Lines.Line;
import dev.lanewise.cli.text.StrictTable;
import dev.lanewise.cli.text.Table.Row;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** One matrix in NIST's Matrix Market format. Repeated coordinates add up, as in SciPy. */
final class MarketFile implements InputFile {
  private static final String BANNER = "%matrixmarket";

  private final StrictTable table;
  private final boolean coordinate;
  private final boolean hermitian;

  /** The numbers in an entry: 0 in a pattern, 1 if it is real and 2 if it is complex. */
  private final int parts;

  /** What an entry is multiplied by to give its mirror image: 0 in a general matrix. */
  private final int mirror;

  /** Each entry's row times the columns plus its column, which a double holds exactly. */
  private final Numbers places = new Numbers();

  private final Numbers values = new Numbers();
  private final Numbers imaginary = new Numbers();
  private long rows;
  private long columns;
  private long line;

  /** The sign of row minus column in the triangle that a symmetric file lists, once seen. */
  private int triangle;

  MarketFile(Lines lines, Conversion conversion) throws IOException {
    Line banner = Objects.requireNonNull(lines.next());
    line = banner.number();
    String[] words = banner.text().strip().toLowerCase(Locale.ROOT).split("\\s+");
    choose(words, 1, "matrix");
    coordinate = choose(words, 2, "array", "coordinate") == 1;
    int field =
        choose(words, 3, "pattern", "real", "complex", "integer", "double", "unsigned-integer");
    parts = field > 2 ? 1 : field;
    int symmetry = choose(words, 4, "skew-symmetric", "general", "symmetric", "hermitian");
    hermitian = symmetry == 3;
    mirror = hermitian ? 1 : symmetry - 1;
    if (parts == 0 && !coordinate) {
      throw new BadInput(line, "a pattern needs the coordinate format");
    }
    table = new StrictTable(lines, conversion);
    if (conversion == Conversion.UNSIGNED) {
      throw new BadInput(line, "bit patterns are read from .npy or a table, not Matrix Market");
    }
  }

  static boolean isBanner(String line) {
    String text = line.stripLeading();
    return text.regionMatches(true, text.startsWith("%%") ? 1 : 0, BANNER, 0, BANNER.length());
  }

  private int choose(String[] words, int position, String... choices) {
    String word = position < words.length ? words[position] : "";
    int choice = List.of(choices).indexOf(word);
    if (choice < 0) {
      throw new BadInput(
          line, "Matrix Market's " + quote(word) + " is not one of " + String.join(", ", choices));
    }
    return choice;
  }

  @Override
  public Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException {
    return new WholeFile<>(read(budget, complex).build());
  }

  /** The file states its own structure, so --bands has nothing to add. */
  @Override
  public Chunks<Matrices> bands(Budget budget) throws IOException {
    Matrices matrix = read(budget, false).build();
    if (matrix instanceof Dense) {
      throw new BadInput(
          "a Matrix Market file is one matrix, and this is not banded; drop --bands");
    }
    return new WholeFile<>(matrix);
  }

  @Override
  public Chunks<double[]> elements(boolean complex) throws IOException {
    MatrixBuilder matrix = read(new Budget(1, (m, n) -> m * n, n -> 0), complex);
    return new WholeFile<>(
        complex ? matrix.buildComplex().a() : matrix.buildDense().a(), rows, columns);
  }

  private MatrixBuilder read(Budget budget, boolean complex) throws IOException {
    long count = readSize();
    String claim = "the " + count + " entries that the header claims";
    long row = mirror < 0 ? 1 : 0;
    long column = 0;
    for (long i = 0; i < count; i++) {
      double[] entry = next((coordinate ? 2 : 0) + parts, claim);
      double re = parts == 0 ? 1 : entry[entry.length - parts];
      double im = parts == 2 ? entry[entry.length - 1] : 0;
      if (im != 0 && !complex) {
        throw new BadInput(line, "the entry is complex; this command takes real numbers");
      }
      if (coordinate) {
        keep(whole(entry[0], 1, rows) - 1, whole(entry[1], 1, columns) - 1, re, im);
      } else {
        keep(row, column, re, im);
        if (++row == rows) {
          column++;
          row = mirror == 0 ? 0 : mirror < 0 ? column + 1 : column;
        }
      }
    }
    Row extra = table.next();
    if (extra != null) {
      throw new BadInput(extra.line(), "more than " + claim);
    }
    return assemble(budget, complex && parts == 2);
  }

  /** Reads the size line, and returns the number of entries that follow. */
  private long readSize() throws IOException {
    double[] size = next(coordinate ? 3 : 2, "its size line");
    rows = whole(size[0], 1, Limits.ORDER);
    columns = whole(size[1], 1, Limits.ORDER);
    if (mirror != 0 && rows != columns) {
      throw new BadInput(line, "a symmetric or skew-symmetric matrix must be square");
    }
    if (coordinate) {
      return whole(size[2], 0, Limits.ENTRIES);
    }
    return mirror == 0 ? rows * columns : rows * (rows + mirror) / 2;
  }

  private double[] next(int width, String expected) throws IOException {
    Row row = table.next();
    if (row == null) {
      throw new BadInput(line, "truncated: the file ends short of " + expected);
    }
    line = row.line();
    if (row.values().length != width) {
      throw new BadInput(line, "a row of " + row.values().length + "; expected " + width);
    }
    return row.values();
  }

  private long whole(double value, long least, long most) {
    boolean whole = value == Math.rint(value);
    if (!whole || value < least || value > most) {
      String found = whole ? Long.toString((long) value) : "a fraction";
      throw new BadInput(
          line,
          "expected a whole number from " + least + " to the limit of " + most + ", not " + found);
    }
    return (long) value;
  }

  private void keep(long row, long column, double value, double im) {
    if (mirror != 0 && (value != 0 || im != 0)) {
      int side = Long.signum(row - column);
      if (side == 0 && mirror < 0) {
        throw new BadInput(line, "a skew-symmetric matrix has a zero diagonal");
      }
      if (side * triangle < 0) {
        throw new BadInput(line, "entries in both triangles; list one, or call the matrix general");
      }
      triangle = side == 0 ? triangle : side;
    }
    if (Double.doubleToRawLongBits(value) != 0 || Double.doubleToRawLongBits(im) != 0) {
      places.add(places.size(), (double) (row * columns + column));
      if (parts == 2) {
        imaginary.add(values.size(), im);
      }
      values.add(values.size(), value);
    }
  }

  private MatrixBuilder assemble(Budget budget, boolean complex) {
    MatrixBuilder builder = new MatrixBuilder(rows, columns, budget);
    if (complex) {
      builder.addImaginary(0, 0, 0);
    }
    for (int i = 0; i < values.size(); i++) {
      int row = (int) ((long) places.get(i) / columns);
      int column = (int) ((long) places.get(i) % columns);
      builder.add(row, column, values.get(i));
      if (complex) {
        builder.addImaginary(row, column, imaginary.get(i));
      }
      if (mirror != 0 && row != column) {
        builder.add(column, row, mirror * values.get(i));
        if (complex) {
          builder.addImaginary(column, row, (hermitian ? -1 : mirror) * imaginary.get(i));
        }
      }
    }
    return builder;
  }
}
