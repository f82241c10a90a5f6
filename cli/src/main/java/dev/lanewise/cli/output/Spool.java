package dev.lanewise.cli.output;

import dev.lanewise.cli.npy.NpyHeader;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.solve.Part;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/**
 * Holds one part of all results on disk until its turn in an archive, as runs of problems with one
 * shape. Results smaller than the largest are then padded with NaN.
 */
final class Spool {
  private final FileChannel file;
  private final DataOutputStream out;
  private final Schema schema;
  private final byte[] buffer = new byte[Binary.BUFFER];
  private final double[] padding = new double[Binary.BUFFER / Double.BYTES];
  private int[] largest = {};
  private Binary binary;
  private boolean ragged;
  private long runs;

  Spool(FileChannel file, Schema schema) {
    this.file = file;
    this.schema = schema;
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    binary = new Binary(schema, largest);
    Arrays.fill(padding, Double.NaN);
  }

  boolean isRagged() {
    return ragged;
  }

  void add(Part part, int count) throws IOException {
    if (part.isUniform()) {
      addRun(part, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      addRun(part, i, i + 1);
    }
  }

  private void addRun(Part part, int from, int to) throws IOException {
    int[] shape = part.shape(from);
    if (runs++ == 0) {
      largest = shape.clone();
      binary = new Binary(schema, shape);
    }
    ragged |= !Arrays.equals(shape, largest);
    Arrays.setAll(largest, axis -> Math.max(largest[axis], shape[axis]));
    out.writeInt(to - from);
    out.writeInt(rows(shape));
    out.writeInt(columns(shape));
    binary.write(part.values(), part.start(from), part.start(to), out);
  }

  /** Writes the whole part as an .npy file. */
  void writeArray(long[] leading, OutputStream target) throws IOException {
    target.write(binary.header(leading, largest));
    DataInputStream in = rewind();
    for (long run = 0; run < runs; run++) {
      long count = in.readInt();
      long rows = in.readInt();
      long columns = in.readInt();
      if (!ragged) {
        copy(in, count * rows * columns, target);
        continue;
      }
      for (long i = 0; i < count; i++) {
        for (long row = 0; row < rows; row++) {
          copy(in, columns, target);
          pad(columns(largest) - columns, target);
        }
        pad((rows(largest) - rows) * columns(largest), target);
      }
    }
  }

  /** Writes how many columns, or values, each problem has, as an .npy file. */
  void writeCounts(long[] leading, OutputStream target) throws IOException {
    target.write(NpyHeader.encode(NpyType.INT64, leading));
    DataOutputStream counts = new DataOutputStream(target);
    DataInputStream in = rewind();
    for (long run = 0; run < runs; run++) {
      long count = in.readInt();
      long rows = in.readInt();
      long columns = in.readInt();
      copy(in, count * rows * columns, OutputStream.nullOutputStream());
      for (long i = 0; i < count; i++) {
        counts.writeLong(Long.reverseBytes(largest.length == 3 ? columns / 2 : columns));
      }
    }
  }

  private DataInputStream rewind() throws IOException {
    out.flush();
    return new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
  }

  private void copy(DataInputStream in, long numbers, OutputStream target) throws IOException {
    for (long left = numbers * binary.step(); left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      in.readFully(buffer, 0, length);
      target.write(buffer, 0, length);
    }
  }

  private void pad(long numbers, OutputStream target) throws IOException {
    for (long left = numbers; left > 0; left -= padding.length) {
      binary.write(padding, 0, (int) Math.min(left, padding.length), target);
    }
  }

  private static int rows(int[] shape) {
    return shape.length >= 2 ? shape[0] : 1;
  }

  /** Returns the real numbers in a row. */
  private static int columns(int[] shape) {
    return Arrays.stream(shape).skip(shape.length >= 2 ? 1 : 0).reduce(1, (a, b) -> a * b);
  }
}
