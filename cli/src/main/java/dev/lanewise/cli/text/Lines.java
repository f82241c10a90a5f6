package dev.lanewise.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a text in any common encoding, with typographic signs and spaces made plain. */
public final class Lines {
  private final Charset charset;
  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;
  private @Nullable Line pushedBack;

  /**
   * A line without its ending, and its number from 1.
   *
   * @param original the text before its signs and spaces were made plain
   */
  public record Line(long number, String text, String original) {}

  /** Reads from the start of a stream. */
  public Lines(BufferedInputStream in) throws IOException {
    in.mark(Integer.BYTES);
    byte[] head = in.readNBytes(Integer.BYTES);
    in.reset();
    charset = Encodings.of(head);
    reader = new InputStreamReader(in, charset);
  }

  /** Returns the next line without consuming it, or null at the end. */
  public @Nullable Line peek() throws IOException {
    pushedBack = next();
    return pushedBack;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable Line next() throws IOException {
    if (pushedBack != null) {
      Line line = pushedBack;
      pushedBack = null;
      return line;
    }
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    if (!fill()) {
      return null;
    }
    number++;
    return read();
  }

  private Line read() throws IOException {
    String[] pieces = new String[1];
    int count = 0;
    int length = 0;
    boolean plain = true;
    boolean ended = false;
    while (!ended && fill()) {
      int start = position;
      plain &= scan();
      length += position - start;
      if (length > Limits.LINE) {
        throw new BadInput(number, "longer than the limit of " + Limits.LINE + " characters");
      }
      pieces = count < pieces.length ? pieces : Arrays.copyOf(pieces, count + 1);
      pieces[count++] = new String(buffer, start, position - start);
      ended = position < limit;
    }
    afterReturn = ended && buffer[position++] == '\r';
    String text = count == 1 ? pieces[0] : String.join("", pieces);
    if (plain) {
      return new Line(number, text, text);
    }
    String original = charset.equals(ISO_8859_1) ? Encodings.decode(text) : text;
    return new Line(number, Typography.plain(original), original.replace("\ufeff", ""));
  }

  /** Advances to the end of the line or buffer, and tells whether all was printable ASCII. */
  private boolean scan() {
    boolean plain = true;
    int i = position;
    for (; i < limit; i++) {
      char c = buffer[i];
      if (c < ' ' || c > '~') {
        if (c == '\n' || c == '\r') {
          break;
        }
        if (c < '\t') {
          throw new BadInput(number, "binary data; expected text, .npy, .npz or gzip");
        }
        plain &= c == '\t';
      }
    }
    position = i;
    return plain;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit;
  }
}
