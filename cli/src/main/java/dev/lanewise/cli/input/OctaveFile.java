package dev.lanewise.cli.input;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.OctaveHeader;
import dev.lanewise.cli.text.Table;
import dev.lanewise.cli.text.Table.Row;
import java.io.IOException;

/** A sparse or diagonal matrix as Octave saves it: one entry in each row. */
record OctaveFile(Table table) implements InputFile {
  @Override
  public Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException {
    OctaveHeader header = table.octave();
    long rows = header.size("rows");
    long columns = header.size("columns");
    MatrixBuilder builder = new MatrixBuilder(rows, columns, budget);
    boolean sparse = header.isSparse();
    long expected = sparse ? header.size("nnz") : Math.min(rows, columns);
    int last = sparse ? 2 : 0;
    long count = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      double[] values = row.values();
      count++;
      if (values.length != last + 1) {
        throw new BadInput(row.line(), "a row of " + values.length + "; expected " + (last + 1));
      }
      int i = index(sparse ? values[0] : (double) count, rows, row);
      int j = index(sparse ? values[1] : (double) count, columns, row);
      builder.add(i, j, values[last]);
      TextFile.addImaginary(row, last, builder, i, j, complex);
    }
    if (count != expected) {
      throw new BadInput("Octave's header claims " + expected + " entries, but there are " + count);
    }
    return new WholeFile<>(builder.build());
  }

  private static int index(double value, long most, Row row) {
    if (value < 1 || value > most || value != Math.rint(value)) {
      throw new BadInput(row.line(), "the entry lies outside the matrix");
    }
    return (int) value - 1;
  }

  @Override
  public Chunks<Matrices> bands(Budget budget) {
    throw new BadInput("Octave's sparse or diagonal matrix is one matrix; drop --bands");
  }

  @Override
  public Chunks<double[]> elements(boolean complex) {
    throw table.octave().refusal();
  }
}
