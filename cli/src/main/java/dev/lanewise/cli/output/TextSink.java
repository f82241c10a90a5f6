package dev.lanewise.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.solve.Workers;
import java.io.IOException;
import java.io.OutputStream;

/** Writes one problem a line, as numbers alone. */
final class TextSink implements Sink {
  /** Numbers that are formatted at once, and the fewest that are worth a thread. */
  private static final int STAGE = 1 << 16;

  private static final int SHARE = 1 << 12;

  /** As in -2.2250738585072014E-308, with its separator. */
  private static final int LONGEST = 25;

  /** The ending of a line with no number, which an interval can leave. */
  private static final char BLANK = 0;

  /** The ending of a real part, which its imaginary part follows at once. */
  private static final char REAL_PART = 1;

  private final OutputStream out;
  private final Digits digits;
  private final char separator;
  private final Workers workers;
  private final boolean matrixRows;
  private final double[] numbers = new double[STAGE];
  private final char[] endings = new char[STAGE];
  private final long perLine;
  private int staged;
  private long problems;

  /**
   * Makes a sink.
   *
   * @param file whether this is a file, in which a lone matrix keeps its rows
   */
  TextSink(OutputStream out, char separator, Schema schema, boolean file, Workers workers) {
    this.out = out;
    digits = new Digits(schema);
    this.separator = separator;
    this.workers = workers;
    long[] leading = schema.leading();
    perLine = schema.table() && leading.length > 1 ? leading[leading.length - 1] : 1;
    matrixRows = file && leading.length == 0 && schema.names().size() == 1;
  }

  @Override
  public void write(ChunkResults results) throws IOException {
    for (int problem = 0; problem < results.count(); problem++) {
      boolean empty = true;
      for (Part part : results.parts()) {
        empty &= part.start(problem) == part.start(problem + 1);
        stage(part, problem);
      }
      if (empty) {
        stage(0, BLANK);
      } else if (++problems % perLine == 0) {
        endings[staged - 1] = '\n';
      }
    }
    flush();
  }

  private void stage(Part part, int problem) throws IOException {
    int[] shape = part.shape(problem);
    int row = matrixRows && shape.length >= 2 ? shape[1] : Integer.MAX_VALUE;
    int parts = shape.length == 3 ? 2 : 1;
    int end = part.start(problem + 1);
    for (int i = part.start(problem); i < end; i += parts) {
      if (parts == 2) {
        stage(part.values()[i], REAL_PART);
      }
      stage(part.values()[i + parts - 1], (i / parts + 1) % row == 0 ? '\n' : separator);
    }
  }

  private void stage(double number, char ending) throws IOException {
    if (staged >= STAGE - 1 && endings[staged - 1] != REAL_PART) {
      flush();
    }
    numbers[staged] = number;
    endings[staged++] = ending;
  }

  private void flush() throws IOException {
    int shares = Math.max(1, Math.min(workers.count(), staged / SHARE));
    for (byte[] text :
        workers.map(shares, i -> format(i * staged / shares, (i + 1) * staged / shares))) {
      out.write(text);
    }
    staged = 0;
  }

  private byte[] format(int from, int to) {
    StringBuilder text = new StringBuilder(LONGEST * (to - from));
    for (int i = from; i < to; i++) {
      if (endings[i] == BLANK) {
        text.append('\n');
        continue;
      }
      boolean imaginary = i > 0 && endings[i - 1] == REAL_PART;
      text.append(imaginary ? digits.imaginary(numbers[i]) : digits.of(numbers[i]));
      if (endings[i] != REAL_PART) {
        text.append(endings[i]);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  @Override
  public void finish(long[] leading) throws IOException {
    out.flush();
  }
}
