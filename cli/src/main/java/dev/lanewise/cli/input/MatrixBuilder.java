package dev.lanewise.cli.input;

import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.input.Matrices.ThreeDiagonals;
import dev.lanewise.cli.refusal.Limits;
import org.jspecify.annotations.Nullable;

/** Collects a single matrix, in O(n) memory for as long as it is zero outside three diagonals. */
final class MatrixBuilder {
  private final Budget budget;
  private final int columns;
  private final int statedRows;

  /** Entry (i, j) of the three diagonals is at 2i + j. */
  private final Numbers band = new Numbers();

  private @Nullable Numbers dense;
  private @Nullable Numbers imaginary;
  private int rows;
  private int admittedRows;

  /** Starts a matrix. If {@code rows} is 0, it has as many as are added. */
  MatrixBuilder(long rows, long columns, Budget budget) {
    Limits.checkOrder(Math.max(rows, 1), columns);
    this.budget = budget;
    this.columns = (int) columns;
    this.rows = (int) rows;
    statedRows = (int) rows;
  }

  void addRow(int row, double[] values) {
    rows = Math.max(rows, row + 1);
    for (int column = 0; column < columns; column++) {
      add(row, column, values[column]);
    }
  }

  /** Adds to an entry within the rows stated or added so far. */
  void add(int row, int column, double value) {
    if (dense == null && rows <= columns && Math.abs(row - column) <= 1) {
      band.add(2 * row + column, value);
    } else if (dense != null || rows > columns || value != 0) {
      dense().add(row * columns + column, value);
    }
  }

  /** Adds to the imaginary part of an entry, which makes the matrix complex. */
  void addImaginary(int row, int column, double value) {
    dense();
    imaginary = imaginary == null ? new Numbers() : imaginary;
    imaginary.add(row * columns + column, value);
  }

  Matrices build() {
    if (imaginary != null) {
      return buildComplex();
    }
    if (dense != null || rows != columns) {
      return buildDense();
    }
    double[] lower = new double[rows - 1];
    double[] diagonal = new double[rows];
    double[] upper = new double[rows - 1];
    for (int i = 0; i < rows; i++) {
      diagonal[i] = band.get(3 * i);
      if (i + 1 < rows) {
        upper[i] = band.get(3 * i + 1);
        lower[i] = band.get(3 * i + 2);
      }
    }
    return new ThreeDiagonals(lower, diagonal, upper);
  }

  Matrices.Complex buildComplex() {
    budget.complex(rows, columns);
    return Matrices.Complex.of(buildDense(), imaginary == null ? new double[0] : imaginary.take());
  }

  Dense buildDense() {
    return new Dense(rows, columns, dense().take(rows * columns));
  }

  private Numbers dense() {
    if (admittedRows < rows) {
      budget.dense(rows, columns);
      admittedRows = rows;
    }
    if (dense == null) {
      dense = statedRows > 0 ? new Numbers(rows * columns) : new Numbers();
      for (int at = 0; at < band.size(); at++) {
        int row = (at + 1) / 3;
        int column = at - 2 * row;
        if (column < columns) {
          dense.add(row * columns + column, band.get(at));
        }
      }
    }
    return dense;
  }
}
