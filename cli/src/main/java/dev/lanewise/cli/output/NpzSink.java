package dev.lanewise.cli.output;

import dev.lanewise.cli.solve.ChunkResults;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an archive with an array for each part, uncompressed as by NumPy's savez. */
final class NpzSink implements Sink {
  /** A fixed time makes the bytes of an archive depend on the results alone. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final FileChannel file;
  private final List<String> names;
  private final List<Spool> spools = new ArrayList<>();

  NpzSink(Path target, Schema schema, DraftFiles drafts) throws IOException {
    file = drafts.create(target);
    names = schema.names();
    for (int i = 0; i < names.size(); i++) {
      spools.add(new Spool(drafts.scratch(target), schema));
    }
  }

  @Override
  public void write(ChunkResults results) throws IOException {
    for (int i = 0; i < spools.size(); i++) {
      spools.get(i).add(results.parts().get(i), results.count());
    }
  }

  @Override
  public void finish(long[] leading) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)))) {
      for (int i = 0; i < spools.size(); i++) {
        Spool spool = spools.get(i);
        store(zip, names.get(i), out -> spool.writeArray(leading, out));
      }
      if (spools.get(0).isRagged()) {
        store(zip, "counts", out -> spools.get(0).writeCounts(leading, out));
      }
    }
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** An uncompressed entry states its size and checksum first, which takes a dry run. */
  private static void store(ZipOutputStream zip, String name, Content content) throws IOException {
    Measure measure = new Measure();
    content.writeTo(measure);
    ZipEntry entry = new ZipEntry(name + ".npy");
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(measure.size);
    entry.setCrc(measure.checksum.getValue());
    entry.setTimeLocal(TIME);
    zip.putNextEntry(entry);
    content.writeTo(zip);
    zip.closeEntry();
  }

  private static final class Measure extends OutputStream {
    final CRC32 checksum = new CRC32();
    long size;

    @Override
    public void write(int b) {
      checksum.update(b);
      size++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      checksum.update(bytes, offset, length);
      size += length;
    }
  }
}
