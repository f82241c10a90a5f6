package dev.lanewise.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** Finds a text's encoding from its bytes. */
final class Encodings {
  private Encodings() {}

  /**
   * Wide encodings show in a byte-order mark or in zero bytes. Others are read as Latin-1, for
   * {@link #decode}.
   */
  static Charset of(byte[] head) {
    if (head.length < Integer.BYTES) {
      return ISO_8859_1;
    }
    if (head[0] == 0 && head[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head[2] == 0 && head[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if ((head[0] == (byte) 0xff && head[1] == (byte) 0xfe) || head[1] == 0 || head[3] == 0) {
      return UTF_16LE;
    }
    boolean big =
        (head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || head[0] == 0 || head[2] == 0;
    return big ? UTF_16BE : ISO_8859_1;
  }

  /** Numbers are ASCII in every legacy code page, so any will do for a line that is not UTF-8. */
  static String decode(String latin) {
    byte[] bytes = latin.getBytes(ISO_8859_1);
    String unicode = new String(bytes, UTF_8);
    boolean valid = Arrays.equals(unicode.getBytes(UTF_8), bytes);
    return valid ? unicode : new String(bytes, Charset.forName("windows-1252"));
  }
}
