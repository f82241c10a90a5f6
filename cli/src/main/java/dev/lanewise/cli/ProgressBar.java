package dev.lanewise.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that is redrawn while a long job runs, and erased after it. */
final class ProgressBar implements AutoCloseable {
  /** A job that ends sooner than this shows nothing. */
  private static final long DELAY_MILLIS = 300;

  private static final long PERIOD_MILLIS = 200;
  private static final int CELLS = 24;

  /** A shorter bar would say nothing that the percentage does not. */
  private static final int FEWEST_CELLS = 5;

  private final PrintStream err;
  private final int room;
  private final @Nullable Timer timer;
  private final long start = System.nanoTime();
  private double share = Double.NaN;
  private long problems;
  private int width;
  private boolean closed;

  /** Makes a bar for a terminal of so many columns, or 0 if that is unknown. */
  ProgressBar(PrintStream err, boolean shown, int columns) {
    this.err = err;
    room = (columns > 0 ? columns : 80) - 1; // Some terminals wrap on reaching the last column.
    timer = shown ? new Timer("lanewise-progress", true) : null;
    if (timer != null) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, DELAY_MILLIS, PERIOD_MILLIS);
    }
  }

  /** Sets the share that is done, or NaN if that is unknown, and the problems solved. */
  synchronized void update(double share, long problems) {
    this.share = share;
    this.problems = problems;
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    long seconds = (System.nanoTime() - start) / 1_000_000_000;
    String count = String.format(Locale.ROOT, "%,d solved", problems);
    String percent =
        Double.isNaN(share) ? "" : String.format(Locale.ROOT, "%3d%%  ", (int) (100 * share));
    String line = percent + count + " in " + seconds + " s";
    int cells = Math.min(CELLS, room - line.length() - "[] ".length());
    if (!percent.isEmpty() && cells >= FEWEST_CELLS) {
      int full = (int) (cells * Math.min(1, share));
      line = "[" + "#".repeat(full) + "-".repeat(cells - full) + "] " + line;
    }
    String fitting =
        Stream.of(line, percent + count, percent.stripTrailing())
            .filter(text -> text.length() <= room)
            .findFirst()
            .orElse("");
    width = Math.max(width, fitting.length());
    err.print("\r" + fitting + " ".repeat(width - fitting.length()));
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
    }
  }
}
