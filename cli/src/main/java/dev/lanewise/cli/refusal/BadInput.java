package dev.lanewise.cli.refusal;

/** A fault in the input. The message has the place and the cause; the command adds the file. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;

  /** Makes a fault whose message starts with its place, if it has one. */
  public BadInput(String message) {
    super(message);
  }

  /** Makes a fault in a line of text. */
  public BadInput(long line, String cause) {
    super("line " + line + ": " + cause);
  }

  /** Makes a fault in a field of a line. Fields count from 0 here, and from 1 in the message. */
  public BadInput(long line, int field, String cause) {
    super("line " + line + ", field " + (field + 1) + ": " + cause);
  }

  /** Returns a piece of the input in quotes, cut to fit in a message. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return "'" + (fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
  }
}
