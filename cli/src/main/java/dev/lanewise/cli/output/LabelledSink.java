package dev.lanewise.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.solve.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a header, and then each problem's labels and results in a row. Small ones are padded. */
final class LabelledSink implements Sink {
  /** A spreadsheet runs a cell that starts with one of these, in plain or full width. */
  private static final String FORMULA = "=+-@\t\r\uff1d\uff0b\uff0d\uff20";

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eEdD][+-]?\\d++)?");

  /** The fewest numbers that are worth a thread. */
  private static final int SHARE = 1 << 12;

  private final OutputStream out;
  private final char separator;
  private final List<String> labelNames;
  private final ResultColumns names;
  private final Digits digits;
  private final Workers workers;

  /** The rows and columns that the header gives each part. */
  private int[][] room = {};

  LabelledSink(
      OutputStream out,
      char separator,
      List<String> labelNames,
      ResultColumns names,
      Digits digits,
      Workers workers) {
    this.out = out;
    this.separator = separator;
    this.labelNames = labelNames;
    this.names = names;
    this.digits = digits;
    this.workers = workers;
  }

  @Override
  public void write(ChunkResults results) throws IOException {
    write(results, List.of());
  }

  @Override
  public void write(ChunkResults results, List<List<String>> labels) throws IOException {
    int[][] needed =
        results.parts().stream().map(part -> largest(part, results.count())).toArray(int[][]::new);
    if (room.length == 0) {
      room = needed;
      writeHeader();
    }
    long numbers = 0;
    for (int p = 0; p < room.length; p++) {
      if (rows(needed[p]) > rows(room[p]) || columns(needed[p]) > columns(room[p])) {
        throw new IOException(
            "a late result is larger than those for which the header was written; give --no-carry, or write .npz");
      }
      numbers += (long) results.count() * rows(room[p]) * columns(room[p]);
    }
    int count = results.count();
    int step = (int) Math.max(1, (long) SHARE * count / Math.max(1, numbers));
    for (int at = 0; at < count; at += step * workers.count()) {
      int first = at;
      int shares = Math.min(workers.count(), (count - at + step - 1) / step);
      for (byte[] text :
          workers.map(
              shares,
              i ->
                  format(
                      results,
                      labels,
                      first + i * step,
                      Math.min(count, first + (i + 1) * step)))) {
        out.write(text);
      }
    }
  }

  private static int[] largest(Part part, int count) {
    int[] largest = part.shape(0).clone();
    for (int problem = 1; problem < count && !part.isUniform(); problem++) {
      int[] shape = part.shape(problem);
      Arrays.setAll(largest, axis -> Math.max(largest[axis], shape[axis]));
    }
    return largest;
  }

  private void writeHeader() throws IOException {
    List<String> cells = new ArrayList<>();
    for (String name : labelNames) {
      cells.add(name.isEmpty() ? (cells.isEmpty() ? "id" : "id_" + cells.size()) : cell(name));
    }
    for (int p = 0; p < room.length; p++) {
      cells.addAll(names.of(p, room[p]));
    }
    out.write((String.join(String.valueOf(separator), cells) + "\n").getBytes(UTF_8));
  }

  private byte[] format(ChunkResults results, List<List<String>> labels, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int problem = from; problem < to; problem++) {
      int start = text.length();
      for (String label : labels.isEmpty() ? List.<String>of() : labels.get(problem)) {
        text.append(cell(label)).append(separator);
      }
      for (int p = 0; p < room.length; p++) {
        append(text, results.parts().get(p), problem, room[p]);
      }
      text.setLength(Math.max(start, text.length() - 1));
      text.append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private void append(StringBuilder text, Part part, int problem, int[] padded) {
    int[] shape = part.shape(problem);
    int at = part.start(problem);
    for (int i = 0; i < rows(padded); i++) {
      for (int j = 0; j < columns(padded); j++) {
        if (i < rows(shape) && j < columns(shape)) {
          text.append(digits.of(part.values()[at++]));
          if (shape.length == 3) {
            text.append(digits.imaginary(part.values()[at++]));
          }
        }
        text.append(separator);
      }
    }
  }

  private static int rows(int[] shape) {
    return shape.length < 2 ? 1 : shape[0];
  }

  private static int columns(int[] shape) {
    return shape[shape.length < 2 ? 0 : 1];
  }

  /** A leading apostrophe keeps a spreadsheet from running a text as a formula. */
  private String cell(String text) {
    boolean formula =
        !text.isEmpty() && FORMULA.indexOf(text.charAt(0)) >= 0 && !NUMBER.matcher(text).matches();
    String safe = formula ? "'" + text : text;
    boolean quoted = safe.chars().anyMatch(c -> c == separator || "\";\t\n".indexOf(c) >= 0);
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  @Override
  public void finish(long[] leading) throws IOException {
    out.flush();
  }
}
