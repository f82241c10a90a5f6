package dev.lanewise.cli.output;

import dev.lanewise.cli.npy.NpyHeader;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.solve.ChunkResults;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/** Writes each problem's byte of flags to an .npy file. A single matrix has an array of one. */
final class FlagFileSink implements Sink {
  private final FileChannel file;
  private final OutputStream out;

  FlagFileSink(FileChannel file, long[] leading) throws IOException {
    this.file = file;
    out = Channels.newOutputStream(file);
    writeHeader(leading);
  }

  @Override
  public void write(ChunkResults results) throws IOException {
    out.write(results.flags());
  }

  @Override
  public void finish(long[] leading) throws IOException {
    file.position(0);
    writeHeader(leading);
  }

  private void writeHeader(long[] leading) throws IOException {
    out.write(NpyHeader.encode(NpyType.UINT8, leading.length == 0 ? new long[] {1} : leading));
  }
}
