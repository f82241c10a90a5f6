package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.file.Path;

/**
 * The standard streams of a run.
 *
 * @param terminal whether somebody is watching {@code err}
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  static final Path STANDARD_INPUT = Path.of("/dev/stdin");
  static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  /** Returns this process's streams. The start script tells what Java cannot find out. */
  static Console system() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new StandardOutput(),
        new PrintStream(new FileOutputStream(errorDescriptor()), true, UTF_8),
        Boolean.getBoolean("lanewise.terminal"));
  }

  /** Returns the terminal's width, as the start script found it, or 0. */
  static int columns() {
    return Integer.getInteger("lanewise.columns", 0);
  }

  /** Prints a message on one line, whatever it quotes. */
  void tell(String message) {
    StringBuilder line = new StringBuilder("lanewise: ");
    message.chars().forEach(c -> line.append(isPrintable(c) ? (char) c : ' '));
    err.println(line);
  }

  private static boolean isPrintable(int c) {
    return !Character.isISOControl(c) && !Character.isWhitespace(c);
  }

  /**
   * No option silences the JVM's warning about the incubating vector module. So the start script
   * filters descriptor 2, and hands over the real standard error under another number.
   */
  private static FileDescriptor errorDescriptor() {
    Integer number = Integer.getInteger("lanewise.stderr");
    if (number == null) {
      return FileDescriptor.err;
    }
    try {
      Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
      return byNumber.trySetAccessible() ? byNumber.newInstance(number) : FileDescriptor.err;
    } catch (ReflectiveOperationException e) {
      return FileDescriptor.err;
    }
  }
}
