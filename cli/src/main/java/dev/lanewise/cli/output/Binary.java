package dev.lanewise.cli.output;

import dev.lanewise.cli.npy.NpyHeader;
import dev.lanewise.cli.npy.NpyType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Writes numbers as the little-endian data of a NumPy array. */
final class Binary {
  static final int BUFFER = 1 << 18;

  private final NpyType type;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  /** Makes a writer for a part whose results have a given shape. */
  Binary(Schema schema, int[] shape) {
    type = schema.typeOf(shape);
  }

  /** Returns the header of a whole array. The two parts of a complex number are no axis. */
  byte[] header(long[] leading, int[] each) {
    LongStream own = Arrays.stream(each, 0, each.length - (type.parts() - 1)).asLongStream();
    return NpyHeader.encode(type, LongStream.concat(Arrays.stream(leading), own).toArray());
  }

  /** Returns the bytes in one real number. */
  int step() {
    return type.size() / type.parts();
  }

  void write(double[] values, int from, int to, OutputStream out) throws IOException {
    int most = BUFFER / step();
    for (int at = from; at < to; at += most) {
      int count = Math.min(to - at, most);
      if (type.isSingle()) {
        for (int i = 0; i < count; i++) {
          buffer.putFloat(i * Float.BYTES, (float) values[at + i]);
        }
      } else if (type.isUnsigned()) {
        // Little-endian, so each integer's zero high bytes are overwritten by the next one.
        for (int i = 0; i < count; i++) {
          buffer.putLong(i * type.size(), Double.doubleToRawLongBits(values[at + i]));
        }
      } else {
        buffer.asDoubleBuffer().put(values, at, count);
      }
      out.write(buffer.array(), 0, count * step());
    }
  }
}
