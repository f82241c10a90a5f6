package dev.lanewise.cli;

import dev.lanewise.Flags;
import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.input.Lookahead;
import dev.lanewise.cli.input.SecondFile;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.output.Schema;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.cli.text.Content;
import dev.lanewise.complex.Complex;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.complex.ComplexOperator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Applies a complex function to every element, or an operator to those of two files. */
@Command(
    description = "Applies a complex function or operator to each element of an array or text.",
    footer = {
      "%nIn text, a number is a line 're im', or a field such as 1+2i or (1+2j).",
      "%nExample:",
      "  echo '-4+0i' | lanewise complex sqrt -",
      "  echo 0.5 | lanewise complex pow z.npy - -o roots.npy"
    })
final class ComplexCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "FUNCTION",
      description =
          "abs, arg, conjugate, sqrt, exp, expm1, log, log1p, log10, sin, cos, tan, sinh, cosh, tanh, asin,"
              + " acos, atan, asinh, acosh or atanh; or with two files add, subtract, multiply, divide or pow.")
  String name;

  @Parameters(
      index = "+",
      arity = "0..1",
      paramLabel = "SECOND",
      description = "An operator's second operands. Either file may hold a single one for all.")
  @Nullable Path secondFile;

  /** Writes over its first argument. A function ignores the second. */
  private interface Call {
    void run(ComplexMath math, ComplexArray inOut, ComplexArray other, Flags flags);
  }

  @Override
  InputOptions prepare() {
    boolean binary = find(ComplexOperator.values()).isPresent();
    if (!binary && find(ComplexFunction.values()).isEmpty()) {
      throw new Refusal("unknown function '" + name + "'; lanewise complex --help lists them");
    }
    if (binary != (secondFile != null)) {
      throw new Refusal("complex " + name + " takes " + (binary ? "two files" : "one file"));
    }
    return reading.forContent(Content.COMPLEXES, false);
  }

  private <E extends Enum<E>> Optional<E> find(E[] choices) {
    return Arrays.stream(choices).filter(choice -> choice.name().equalsIgnoreCase(name)).findAny();
  }

  @Override
  @Nullable Path secondPath() {
    return secondFile;
  }

  @Override
  Job<double[]> plan(InputFile input, Workers workers) throws IOException {
    ComplexFunction function = find(ComplexFunction.values()).orElse(null);
    if (function != null) {
      Call call = (math, z, other, flags) -> math.apply(function, z, z, flags);
      return job(input.elements(true), z -> z, call, input.isSingle(), workers);
    }
    ComplexOperator operator = find(ComplexOperator.values()).orElseThrow();
    boolean single = input.isSingle() && second().input().isSingle();
    Lookahead first = new Lookahead(input.elements(true));
    double[] lone = first.loneElement().orElse(null);
    if (lone != null) {
      Complex z = new Complex(lone[0], lone[1]);
      Call call = (math, w, other, flags) -> math.apply(operator, z, w, w, flags);
      return job(second().allElements(), w -> w, call, single, workers);
    }
    SecondFile second = second().readElements();
    Call call = (math, z, w, flags) -> math.apply(operator, z, w, z, flags);
    return job(first, z -> second.take(z.length / 2), call, single, workers);
  }

  private Job<double[]> job(
      Chunks<double[]> chunks,
      UnaryOperator<double[]> partner,
      Call call,
      boolean single,
      Workers workers) {
    ComplexMath math = ComplexMath.create(backend()).withExecutor(workers, threads);
    boolean isReal = find(ComplexFunction.values()).filter(ComplexFunction::isReal).isPresent();
    NpyType real = single ? NpyType.FLOAT32 : NpyType.FLOAT64;
    NpyType complex = single ? NpyType.COMPLEX64 : NpyType.COMPLEX128;
    List<String> names = List.of(name.toLowerCase(Locale.ROOT));
    Schema schema = new Schema(names, isReal ? real : complex, chunks.shape(), false);
    return new Job<>(
        chunks,
        z -> {
          byte[] raised = solve(math, call, z, partner.apply(z), single);
          return new ChunkResults(
              List.of(isReal ? new Part(realParts(z)) : new Part(z, 2)), raised);
        },
        schema,
        () -> "");
  }

  /** Works in place. Single precision has its own overflow and underflow, so it runs as such. */
  private static byte[] solve(
      ComplexMath math, Call call, double[] z, double[] other, boolean single) {
    float[] narrow = new float[single ? z.length : 0];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) z[i];
    }
    ComplexArray first = single ? ComplexArray.interleaved(narrow) : ComplexArray.interleaved(z);
    Flags flags = Flags.allocate(first.size());
    call.run(math, first, ComplexArray.interleaved(other), flags);
    for (int i = 0; i < narrow.length; i++) {
      z[i] = narrow[i];
    }
    return flags.toByteArray();
  }

  private static double[] realParts(double[] z) {
    double[] real = new double[z.length / 2];
    Arrays.setAll(real, i -> z[2 * i]);
    return real;
  }
}
