package dev.lanewise.cli.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a line so that nothing but delimiters stands between its numbers. */
final class Cleaner {
  private Cleaner() {}

  /** Returns where a comment starts, or the line ends. #REF! and C's 1.#INF are no comments. */
  static int commentStart(String line, int from) {
    boolean suspect =
        line.indexOf('#') >= 0
            || line.indexOf('%') >= 0
            || line.indexOf('!') >= 0
            || line.indexOf('/') >= 0;
    if (!suspect) {
      return line.length();
    }
    Matcher comment = Comments.START.matcher(line);
    return comment.find(from) ? comment.start() : line.length();
  }

  static String withoutComment(String line) {
    return line.substring(0, commentStart(line, 0));
  }

  /** Tells whether a line is nothing but a comment. */
  static boolean isComment(String line) {
    int start = commentStart(line, 0);
    return start < line.length() && line.substring(0, start).isBlank();
  }

  /** Returns what a line says after its comment sign. */
  static String uncommented(String line) {
    return Comments.SIGN.matcher(line).replaceFirst("");
  }

  /**
   * Returns a line in which "1 + 2i" and "(1, 2)" have become "1+2i". So has "1 +2i", if it is
   * loose, which in a matrix is two entries.
   */
  static String joinComplex(String line, boolean loose) {
    if (line.indexOf('(') >= 0 && line.indexOf(',') >= 0) {
      line = Complexes.PAIR.matcher(line).replaceAll("$1+$2i").replace("+-", "-");
    }
    if (line.contains(" +") || (line.contains(" -") && Complexes.UNIT.matcher(line).find())) {
      line =
          Complexes.SPACED
              .matcher(line)
              .replaceAll(match -> loose || match.start(3) > match.end(2) ? "$1$2$3" : "$0");
    }
    return line;
  }

  private static final class Comments {
    /** What follows # in a spreadsheet's error, in any language: REF!, NAME?, ZAHL!, N/D, NV. */
    private static final String ERROR =
        "(?i:n/?a\\b|(?:num|div/0|value|ref|null)!|name\\?)"
            + "|#{2,}+[,;\\t](?=.*[\\d#])[-+.,;\\deE#\\s]*+$" // a cell too narrow for its number
            + "|(?:[\\p{Lu}\u00a1\u00bf][\\p{Lu}/0]{1,15}[!?]|\\p{Lu}/\\p{Lu}\\b|NV\\b)(?! +\\p{L})";

    static final Pattern SIGN = Pattern.compile("^\\s*+(?:[#%!]++|//) *+");
    static final Pattern START =
        Pattern.compile("^\\s*+[%!]|(?<!\\S)(?:#(?!" + ERROR + ")|//|!|%\\s*+\\p{L})");
  }

  private static final class Complexes {
    static final Pattern UNIT = Pattern.compile("[ijIJ]");
    static final Pattern PAIR =
        Pattern.compile("\\(\\s*+([^\\s(),]++)\\s*+,\\s*+\\+?([^\\s(),]++)(?<![ijIJ])\\s*+\\)");

    /** A real part, a sign with a space before it, and an imaginary part with no other sign. */
    static final Pattern SPACED =
        Pattern.compile(
            "([\\d.fFnN]) ++([+-]) *+((?:[\\w.,*#]|(?<=[eEdD])[+-]){0,64}?(?:[ijIJ]|im))(?![\\w.])");
  }
}
