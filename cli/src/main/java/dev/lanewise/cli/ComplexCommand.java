package dev.lanewise.cli;

import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.output.Schema;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.solve.Results;
import dev.lanewise.cli.solve.Shares;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.cli.text.Content;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Applies a complex elementary function to every element. */
@Command(
    description = "Applies a complex function to each element of an array or text.",
    footer = {
      "%nIn text, a number is a line 're im', or a field such as 1+2i or (1+2j).",
      "%nExample:",
      "  echo '-4+0i' | lanewise complex sqrt -"
    })
final class ComplexCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "FUNCTION",
      description =
          "abs, arg, sqrt, exp, log, sin, cos, tan, sinh, cosh, tanh, asin, acos, atan, asinh,"
              + " acosh or atanh.")
  ComplexFunction function;

  @Override
  InputOptions prepare() {
    return reading.forContent(Content.COMPLEXES, false);
  }

  @Override
  Job<double[]> plan(InputFile input, Workers workers) throws IOException {
    Chunks<double[]> chunks = input.elements(true);
    Shares<ComplexMath> shares =
        new Shares<>(workers, threads, () -> ComplexMath.create(backend()));
    boolean single = input.isSingle();
    NpyType real = single ? NpyType.FLOAT32 : NpyType.FLOAT64;
    NpyType complex = single ? NpyType.COMPLEX64 : NpyType.COMPLEX128;
    List<String> names = List.of(function.name().toLowerCase(Locale.ROOT));
    Schema schema = new Schema(names, function.isReal() ? real : complex, chunks.shape(), false);
    return new Job<>(chunks, z -> solve(shares, z, single), schema, () -> "");
  }

  /** Works in place. Single precision has its own overflow and underflow, so it runs as such. */
  private Results solve(Shares<ComplexMath> shares, double[] z, boolean single) {
    byte[] raised;
    if (single) {
      float[] narrow = new float[z.length];
      for (int i = 0; i < z.length; i++) {
        narrow[i] = (float) z[i];
      }
      raised = apply(shares, ComplexArray.interleaved(narrow));
      Arrays.setAll(z, i -> narrow[i]);
    } else {
      raised = apply(shares, ComplexArray.interleaved(z));
    }
    Part part = function.isReal() ? new Part(realParts(z)) : new Part(z, 2);
    return new Results(List.of(part), raised);
  }

  private byte[] apply(Shares<ComplexMath> shares, ComplexArray z) {
    return shares.solve(
        z.size(),
        (math, from, to, raised) -> {
          ComplexArray range = z.range(from, to);
          math.apply(function, range, range, raised);
        });
  }

  private static double[] realParts(double[] z) {
    double[] real = new double[z.length / 2];
    Arrays.setAll(real, i -> z[2 * i]);
    return real;
  }
}
