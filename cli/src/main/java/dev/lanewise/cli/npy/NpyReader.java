package dev.lanewise.cli.npy;

import dev.lanewise.cli.refusal.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of an .npy file as doubles, in row-major order however they are stored. */
public final class NpyReader {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final NpyHeader header;
  private final long size;
  private final boolean sizeChecked;
  private final @Nullable FortranOrder fortran;
  private final byte[] buffer = new byte[BUFFER];
  private long done;

  /** Copies the rest of a stream to a temporary file. */
  public interface Spooler {
    FileChannel spool(InputStream in) throws IOException;
  }

  /**
   * Reads the header.
   *
   * @param file what the stream reads, if that is a plain file from its start
   */
  public NpyReader(InputStream in, @Nullable FileChannel file, Spooler spooler) throws IOException {
    this.in = in;
    header = NpyHeader.read(in);
    size = NpyHeader.count(header.shape()) * header.type().size();
    boolean transposed = header.fortran() && header.shape().length > 1;
    FileChannel data = file == null && transposed ? spooler.spool(in) : file;
    long offset = file == null ? 0 : header.length();
    sizeChecked = data != null;
    if (data != null) {
      checkSize(data.size() - offset);
    }
    fortran = data != null && transposed ? new FortranOrder(header, data, offset, size) : null;
  }

  /** Returns the type of the elements. */
  public NpyType type() {
    return header.type();
  }

  /** Returns the array's shape. */
  public long[] shape() {
    return header.shape().clone();
  }

  /** Returns the share of the elements that has been read. */
  public double progress() {
    return size == 0 ? 1 : (double) done / size;
  }

  /** Returns the next elements, with both parts of a complex one in turn. */
  public double[] read(int count) throws IOException {
    return read(count, type());
  }

  /** Returns the next elements, which have 64 bits each, as the raw bits of doubles. */
  public double[] readBits(int count) throws IOException {
    return read(count, NpyType.FLOAT64);
  }

  /** Returns the number of elements read so far. */
  public long position() {
    return done / type().size();
  }

  private double[] read(int count, NpyType decoder) throws IOException {
    int length = count * type().parts();
    if (fortran != null) {
      double[] values = new double[length];
      fortran.read(decoder, values);
      done += (long) count * type().size();
      return values;
    }
    int step = type().size() / type().parts();
    // The length of a stream is unknown, so the array grows only as data arrive.
    double[] values = new double[sizeChecked ? length : Math.min(length, BUFFER)];
    for (int filled = 0; filled < length; ) {
      int wanted = Math.min(length - filled, BUFFER / step);
      int got = in.readNBytes(buffer, 0, wanted * step);
      done += got;
      if (got < wanted * step) {
        checkSize(done);
      }
      if (filled + wanted > values.length) {
        values = Arrays.copyOf(values, (int) Math.min(length, 4L * values.length));
      }
      decoder.decode(ByteBuffer.wrap(buffer).order(header.order()), values, filled, wanted);
      filled += wanted;
    }
    // Reading past the end also makes a compressed stream test its checksum.
    if (done == size && in.read() >= 0) {
      checkSize(size + 1);
    }
    return values;
  }

  /** Returns the next elements, which must have no imaginary part. */
  public double[] readReal(int count) throws IOException {
    long first = position();
    double[] values = read(count);
    if (type().parts() == 1) {
      return values;
    }
    double[] real = new double[count];
    for (int i = 0; i < count; i++) {
      if (values[2 * i + 1] != 0) {
        throw new BadInput(
            "element " + (first + i) + " is complex; this command takes real numbers");
      }
      real[i] = values[2 * i];
    }
    return real;
  }

  private void checkSize(long actual) {
    String claim = "the header's shape " + NpyHeader.tuple(header.shape());
    if (actual < size) {
      throw new BadInput(
          "byte "
              + (header.length() + actual)
              + ": truncated: "
              + claim
              + " claims "
              + size
              + " bytes of data, but there are "
              + actual);
    }
    if (actual > size) {
      throw new BadInput(
          "byte " + (header.length() + size) + ": the file goes on after " + claim + " is full");
    }
  }
}
