package dev.lanewise.cli.output;

import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Writes one array. Its header is written again at the end, when a text's length is known. */
final class NpySink implements Sink {
  private final FileChannel file;
  private final OutputStream out;
  private final Schema schema;
  private Binary binary;
  private int[] shape = {};
  private long count;

  NpySink(FileChannel file, Schema schema) {
    this.file = file;
    this.schema = schema;
    out = Channels.newOutputStream(file);
    binary = new Binary(schema, shape);
  }

  @Override
  public void write(ChunkResults results) throws IOException {
    Part part = results.parts().get(0);
    if (file.position() == 0) {
      shape = part.shape(0);
      binary = new Binary(schema, shape);
      writeHeader(schema.leading());
    }
    for (int i = 0; i < (part.isUniform() ? 1 : results.count()); i++) {
      if (!Arrays.equals(part.shape(i), shape)) {
        throw new IOException(
            "the results of problems 0 and "
                + (count + i)
                + " differ in size, which .npy cannot hold; write .npz or .csv");
      }
    }
    binary.write(part.values(), 0, part.values().length, out);
    count += results.count();
  }

  @Override
  public void finish(long[] leading) throws IOException {
    file.position(0);
    writeHeader(leading);
  }

  /** The least header has room for a text's count of any size, so its length does not change. */
  private void writeHeader(long[] leading) throws IOException {
    out.write(binary.header(leading, shape));
  }
}
