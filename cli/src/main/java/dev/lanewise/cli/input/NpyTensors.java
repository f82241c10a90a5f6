package dev.lanewise.cli.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.npy.NpyReader;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.ComponentOrder;
import java.io.IOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads an array whose last axis holds the components of a tensor, and perhaps other columns. */
final class NpyTensors {
  private final NpyReader reader;
  private final ComponentOrder packing;
  private final int width;
  private final List<String> names;
  private final int[] sources;
  private final int[] others;

  /** Whether the first column is an id only by inference, which its values must bear out. */
  private final boolean inferredId;

  private double[] rows = {};

  /**
   * Starts on the first row.
   *
   * @param names the names of all columns, or none
   * @param inferring whether the user has left open if rows start with an id
   */
  NpyTensors(
      NpyReader reader, ComponentOrder packing, int width, List<String> names, boolean inferring) {
    this.reader = reader;
    this.packing = packing;
    this.width = width;
    this.names = names;
    int[] fields = packing.fields();
    sources = Arrays.stream(packing.sources()).map(k -> fields[k]).toArray();
    others = IntStream.range(0, width).filter(i -> Arrays.binarySearch(fields, i) < 0).toArray();
    inferredId = inferring && names.isEmpty() && others.length > 0;
  }

  RowFormat rowFormat() {
    List<String> labels =
        Arrays.stream(others).mapToObj(i -> names.isEmpty() ? "" : names.get(i)).toList();
    return new RowFormat(labels.isEmpty() ? null : labels, packing);
  }

  Matrices read(int count) throws IOException {
    long first = reader.position();
    rows = reader.readReal(count * width);
    double[] entries = new double[count * sources.length];
    for (int p = 0; p < count; p++) {
      if (inferredId && rows[p * width] != Math.rint(rows[p * width])) {
        throw new BadInput(
            "row "
                + (first / width + p)
                + " has one number too many, and the first is no whole id;"
                + " name every column, as in --components xx,yy,zz,yz,xz,xy,load");
      }
      for (int k = 0; k < sources.length; k++) {
        entries[p * sources.length + k] = rows[p * width + sources[k]];
      }
    }
    return new Dense(packing.order(), packing.order(), entries);
  }

  /** Returns the other columns of the rows just read. They become text only if they are written. */
  List<List<String>> labels() {
    double[] values = rows;
    return new AbstractList<>() {
      @Override
      public List<String> get(int row) {
        return Arrays.stream(others).mapToObj(i -> text(values[row * width + i])).toList();
      }

      @Override
      public int size() {
        return values.length / width;
      }
    };
  }

  private String text(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
      return Long.toString((long) value);
    }
    return reader.type().isSingle()
        ? NumberOutput.toString((float) value, true)
        : NumberOutput.toString(value, true);
  }
}
