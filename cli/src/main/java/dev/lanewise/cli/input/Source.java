package dev.lanewise.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lanewise.cli.refusal.BadInput;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or stream, with gzip and zip taken off. Content decides, not the name. */
public final class Source implements Closeable {
  private static final int BUFFER = 1 << 16;

  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final String name;
  private BufferedInputStream stream;
  private @Nullable Path plainFile;
  private Counter counter;

  private Source(String name, InputStream in, @Nullable Path plainFile) throws IOException {
    this.name = name;
    this.plainFile = plainFile;
    resources.push(in);
    counter = new Counter(in, plainFile == null ? -1 : Files.size(plainFile));
    stream = new BufferedInputStream(counter, BUFFER);
  }

  /** Opens a file, which may be a pipe. */
  public static Source of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInput("is a folder, not a file");
    }
    return new Source(
        file.toString(), Files.newInputStream(file), Files.isRegularFile(file) ? file : null);
  }

  /** Opens a stream, whose name is empty. */
  public static Source of(InputStream in) throws IOException {
    return new Source("", in, null);
  }

  /** Returns the share of the bytes that has been read, or NaN if their number is unknown. */
  public double progress() {
    return counter.size > 0 ? (double) counter.count / counter.size : Double.NaN;
  }

  String name() {
    return name;
  }

  /** Returns the content, given the key of an array in case it is an archive. */
  BufferedInputStream unwrap(@Nullable String key) throws IOException {
    gunzip();
    if (startsWith("PK\3\4") || startsWith("PK\5\6")) {
      unzip(key);
    } else if (key != null) {
      throw new BadInput("--key is for an .npz archive, which this is not");
    }
    return stream;
  }

  boolean startsWith(String magic) throws IOException {
    stream.mark(magic.length());
    byte[] head = stream.readNBytes(magic.length());
    stream.reset();
    return new String(head, ISO_8859_1).equals(magic);
  }

  /** Returns random access to the content if it is a plain file, and else null. */
  @Nullable FileChannel channel() throws IOException {
    return plainFile == null ? null : keep(FileChannel.open(plainFile));
  }

  /** Returns random access to a temporary copy of the rest of a stream. */
  FileChannel spool(InputStream in) throws IOException {
    return keep(FileChannel.open(copy(in)));
  }

  private void gunzip() throws IOException {
    if (startsWith("\u001f\u008b")) {
      replace(keep(new GZIPInputStream(stream, BUFFER)));
    }
  }

  private void unzip(@Nullable String key) throws IOException {
    ZipFile zip =
        keep(new ZipFile((plainFile == null ? copy(stream) : plainFile).toFile(), ISO_8859_1));
    ZipEntry entry = Archives.choose(zip, key);
    counter = new Counter(Archives.open(zip, entry), entry.getSize());
    replace(counter);
  }

  private void replace(InputStream content) {
    stream = new BufferedInputStream(content, BUFFER);
    plainFile = null;
  }

  private Path copy(InputStream in) throws IOException {
    Path copy = Files.createTempFile("lanewise-", ".tmp");
    copy.toFile().deleteOnExit();
    resources.push(() -> copy.toFile().delete());
    try (var out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private <T extends Closeable> T keep(T resource) {
    resources.push(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }

  private static final class Counter extends FilterInputStream {
    final long size;
    long count;

    Counter(InputStream in, long size) {
      super(in);
      this.size = size;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int got = in.read(bytes, offset, length);
      count += Math.max(0, got);
      return got;
    }

    /** Gzip looks for a further member only if bytes are available, which a pipe may not say. */
    @Override
    public int available() {
      return 1;
    }
  }
}
