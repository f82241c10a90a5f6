package dev.lanewise.cli.npy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Walks a column-major array in row-major order. The file is mapped, so it takes no heap. */
final class FortranOrder {
  /** A buffer holds under 2 GiB. No number straddles two windows of this power of two. */
  private static final int WINDOW = 1 << 30;

  private final long[] shape;
  private final long[] strides;
  private final long[] index;
  private final ByteBuffer[] windows;
  private long position;

  /** Maps the {@code size} bytes of data that start at {@code offset}. */
  FortranOrder(NpyHeader header, FileChannel file, long offset, long size) throws IOException {
    shape = header.shape();
    index = new long[shape.length];
    strides = new long[shape.length];
    for (int axis = 0; axis < shape.length; axis++) {
      strides[axis] = axis == 0 ? header.type().size() : strides[axis - 1] * shape[axis - 1];
    }
    windows = new ByteBuffer[(int) ((size + WINDOW - 1) / WINDOW)];
    for (int i = 0; i < windows.length; i++) {
      long start = (long) i * WINDOW;
      windows[i] =
          file.map(FileChannel.MapMode.READ_ONLY, offset + start, Math.min(WINDOW, size - start))
              .order(header.order());
    }
  }

  /** Fills an array with the real numbers of the next elements. */
  void read(NpyType type, double[] target) {
    int parts = type.parts();
    int step = type.size() / parts;
    for (int i = 0; i < target.length; i += parts) {
      ByteBuffer window = windows[(int) (position / WINDOW)];
      for (int part = 0; part < parts; part++) {
        target[i + part] = type.decode(window, (int) (position % WINDOW) + part * step);
      }
      advance();
    }
  }

  private void advance() {
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      position += strides[axis];
      if (++index[axis] < shape[axis]) {
        return;
      }
      position -= strides[axis] * shape[axis];
      index[axis] = 0;
    }
  }
}
