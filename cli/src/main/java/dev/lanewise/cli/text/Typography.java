package dev.lanewise.cli.text;

import java.util.regex.Pattern;

/** Makes typographic signs and spaces plain. A text in ASCII never loads this class. */
final class Typography {
  /** The end-of-file mark that DOS programs leave. */
  private static final char SUBSTITUTE = 0x1a;

  /** A fixed space inside a number groups its digits, and must not split it in two. */
  private static final Pattern GROUPING =
      Pattern.compile("(?<=(?:^|[^\\d.,])\\d{1,3})[\u00a0\u2009\u202f](?=\\d{3}(?!\\d))");

  private static final char FULL_WIDTH_OFFSET = '\uff01' - '!';

  private Typography() {}

  static String plain(String text) {
    String grouped = GROUPING.matcher(text).replaceAll("'");
    StringBuilder plain = new StringBuilder(grouped.length());
    for (int i = 0; i < grouped.length(); i++) {
      char c = grouped.charAt(i);
      if (c == '\u2212' || (c >= '\u2010' && c <= '\u2014')) {
        plain.append('-');
      } else if (c >= '\uff01' && c <= '\uff5e') {
        plain.append((char) (c - FULL_WIDTH_OFFSET));
      } else if (c == '\u201c' || c == '\u201d') {
        plain.append('"');
      } else if (Character.isSpaceChar(c) || c == '\f' || c == SUBSTITUTE) {
        plain.append(' ');
      } else if (Character.getType(c) != Character.FORMAT) { // Such as a byte-order mark.
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
