package dev.lanewise.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads a column's values as matrices: from arrays, arrays of rows, or structs of components. */
final class MatrixReader {
  /** Row-major entries. A band is one row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Matrix(int rows, int columns, double[] entries) {}

  private final DataType type;
  private final boolean band;
  private final int width;
  private final @Nullable String components;

  /** The types of a struct's fields, or of an array's numbers. */
  private final DataType[] numbers;

  private @Nullable TensorComponents packing;

  /** Makes a reader, or refuses the type, calling its column by the given name. */
  MatrixReader(String name, DataType type, Request request) {
    this.type = type;
    band = request.operation().input == SqlOperation.Input.BANDS;
    width = request.width();
    components = request.components();
    boolean fits;
    if (type instanceof StructType struct) {
      DataType[] fields =
          Arrays.stream(struct.fields()).map(StructField::dataType).toArray(DataType[]::new);
      numbers = fields;
      packing =
          components == null
              ? TensorComponents.named(List.of(struct.fieldNames()))
              : TensorComponents.of(components, fields.length);
      fits =
          !band
              && packing != null
              && Arrays.stream(packing.sources()).allMatch(k -> fields[k] instanceof NumericType);
    } else {
      DataType element = elementOf(type);
      boolean nested = element instanceof ArrayType && !band && components == null;
      numbers = new DataType[] {nested ? elementOf(element) : element};
      fits = numbers[0] instanceof NumericType;
    }
    if (!fits) {
      String others =
          components == null
              ? ", an array of rows, or a struct of components such as xx, yy and xy"
              : ", or a struct of them, in the order " + components;
      throw new IllegalArgumentException(
          name
              + " must be an array of numbers"
              + (band ? "" : others)
              + ", but is "
              + type.simpleString());
    }
  }

  private static DataType elementOf(DataType type) {
    return type instanceof ArrayType array ? array.elementType() : DataTypes.NullType;
  }

  /** Tells whether some of the numbers are floats. */
  boolean hasFloats() {
    IntStream used =
        type instanceof StructType && packing != null
            ? Arrays.stream(packing.sources())
            : IntStream.of(0);
    return used.anyMatch(k -> numbers[k] instanceof FloatType);
  }

  /** Returns the matrix in a field, or null if that is or holds a null, or fits no matrix. */
  @Nullable Matrix read(InternalRow row, int field) {
    if (row.isNullAt(field)) {
      return null;
    }
    if (type instanceof StructType) {
      return unpack(row.getStruct(field, numbers.length));
    }
    ArrayData array = row.getArray(field);
    int length = array.numElements();
    if (components != null) {
      packing =
          packing != null && packing.length() == length
              ? packing
              : TensorComponents.of(components, length);
      return unpack(array);
    }
    if (elementOf(type) instanceof ArrayType) {
      return readRows(array);
    }
    int columns = band ? length : width > 0 ? width : (int) Math.sqrt(length);
    int rows = band ? 1 : width > 0 ? length / width : columns;
    double[] entries = new double[length];
    return rows * columns == length && copy(array, entries, 0)
        ? new Matrix(rows, columns, entries)
        : null;
  }

  private @Nullable Matrix readRows(ArrayData array) {
    int rows = array.numElements();
    int columns =
        width > 0 || rows == 0 || array.isNullAt(0) ? width : array.getArray(0).numElements();
    for (int i = 0; i < rows; i++) {
      if (array.isNullAt(i) || array.getArray(i).numElements() != columns) {
        return null;
      }
    }
    double[] entries = new double[Math.multiplyExact(rows, columns)];
    for (int i = 0; i < rows; i++) {
      if (!copy(array.getArray(i), entries, i * columns)) {
        return null;
      }
    }
    return new Matrix(rows, columns, entries);
  }

  private boolean copy(ArrayData array, double[] target, int at) {
    for (int i = 0; i < array.numElements(); i++) {
      if (array.isNullAt(i)) {
        return false;
      }
      target[at + i] = number(array, i, numbers[0]);
    }
    return true;
  }

  private @Nullable Matrix unpack(SpecializedGetters values) {
    if (packing == null) {
      return null;
    }
    double[] entries = new double[packing.sources().length];
    for (int at = 0; at < entries.length; at++) {
      int k = packing.sources()[at];
      if (values.isNullAt(k)) {
        return null;
      }
      entries[at] = number(values, k, numbers[type instanceof StructType ? k : 0]);
    }
    return new Matrix(packing.order(), packing.order(), entries);
  }

  private static double number(SpecializedGetters values, int i, DataType type) {
    if (type instanceof DoubleType) {
      return values.getDouble(i);
    }
    Object value = values.get(i, type);
    return value instanceof Decimal decimal ? decimal.toDouble() : ((Number) value).doubleValue();
  }
}
