package dev.lanewise.cli.input;

import dev.lanewise.cli.refusal.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds and opens the wanted array of an .npz archive. */
final class Archives {
  /** A longer list would bury the message. */
  private static final int MOST_NAMED = 20;

  static final String CHOOSE = "; choose one with --key";

  private Archives() {}

  /** Returns the entry with the given key, or the only one if there is no key. */
  static ZipEntry choose(ZipFile zip, @Nullable String key) {
    List<? extends ZipEntry> entries = zip.stream().filter(entry -> !entry.isDirectory()).toList();
    List<String> keys = entries.stream().map(e -> e.getName().replaceFirst("\\.npy$", "")).toList();
    if (keys.contains("xl/workbook.xml")) {
      throw new BadInput("is an Excel workbook; save the sheet as CSV");
    }
    if (key == null && keys.containsAll(List.of("format", "shape", "data"))) {
      throw new BadInput("is a SciPy sparse archive; save the matrix with scipy.io.mmwrite");
    }
    int index = key == null ? (keys.size() == 1 ? 0 : -1) : keys.indexOf(key);
    if (index < 0) {
      throw new BadInput(
          keys.isEmpty()
              ? "the archive is empty"
              : "the archive holds " + keys.stream().limit(MOST_NAMED).toList() + CHOOSE);
    }
    return entries.get(index);
  }

  static InputStream open(ZipFile zip, ZipEntry entry) throws IOException {
    return new Verified(zip.getInputStream(entry), entry);
  }

  /** Tests an entry's checksum, which ZipFile does not. */
  private static final class Verified extends CheckedInputStream {
    private final long expected;

    Verified(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      expected = entry.getCrc();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int got = super.read(bytes, offset, length);
      if (got < 0 && getChecksum().getValue() != expected) {
        throw new ZipException("wrong checksum");
      }
      return got;
    }
  }
}
