package dev.lanewise.cli.plot;

import dev.lanewise.cli.output.Sink;
import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.MatrixOperation;
import java.awt.AWTError;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;

/** Draws the spectrum of one matrix, or the density of the spectra of a batch. */
public final class PlotSink implements Sink {
  /**
   * Beyond this many values, a uniform sample stands for them: its noise is under a pixel or two.
   */
  private static final int SAMPLE = 1 << 20;

  private final OutputStream out;
  private final boolean svg;
  private final MatrixOperation operation;
  private final String source;
  private final SplittableRandom random = new SplittableRandom(0);
  private double[] sample = {};
  private long seen;
  private long problems;

  /** Makes a sink that writes SVG or PNG, and names the source in its title. */
  public PlotSink(OutputStream out, boolean svg, MatrixOperation operation, String source) {
    this.out = out;
    this.svg = svg;
    this.operation = operation;
    this.source = source;
  }

  @Override
  public void write(ChunkResults results) {
    double[] values = results.parts().get(operation.spectrum()).values();
    if (problems == 0) {
      sample = new double[Math.max(SAMPLE, values.length)]; // One spectrum is always kept whole.
    }
    problems += results.count();
    for (double value : values) {
      if (Double.isFinite(value)) {
        long place = seen < sample.length ? seen : random.nextLong(seen + 1);
        if (place < sample.length) {
          sample[(int) place] = value;
        }
        seen++;
      }
    }
  }

  @Override
  public void finish(long[] leading) throws IOException {
    double[] values = Arrays.copyOf(sample, (int) Math.min(seen, sample.length));
    String noun = operation.isSingular() ? "singular value" : "eigenvalue";
    String title =
        String.format(Locale.ROOT, "%s: %,d %s%s", source, seen, noun, seen == 1 ? "" : "s")
            + (problems == 1 ? "" : String.format(Locale.ROOT, " of %,d matrices", problems))
            + (seen > values.length ? ", sampled" : "");
    try {
      XYChart chart =
          problems == 1
              ? Charts.spectrum(title, noun, values)
              : Charts.density(title, noun, values);
      if (svg) {
        Svg.write(chart, out);
      } else {
        BitmapEncoder.saveBitmap(chart, out, BitmapEncoder.BitmapFormat.PNG);
      }
    } catch (LinkageError | InternalError | AWTError e) {
      throw new IOException("drawing needs fontconfig and a font: " + e, e);
    }
  }
}
