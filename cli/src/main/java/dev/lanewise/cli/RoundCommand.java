package dev.lanewise.cli;

import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.input.InputOptions.Content;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.output.Schema;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.LateLanes;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.solve.Results;
import dev.lanewise.cli.solve.Shares;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.cli.text.Conversion;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Rounds every element to a low-precision format. */
@Command(
    description = "Rounds each element of an array or table to a low-precision format.",
    footer = {
      "%nExample:",
      "  echo 3.14159 70000 | lanewise round --format bfloat16 --mode down -"
    })
final class RoundCommand extends FileCommand {
  @Option(
      names = "--format",
      order = OWN,
      required = true,
      paramLabel = "NAME",
      description =
          "fp16, bfloat16, tf32, fp32, fp64, e4m3 or e5m2; or T,EMAX for T bits of precision and"
              + " exponents up to EMAX.")
  String format;

  @Option(
      names = "--mode",
      order = OWN,
      paramLabel = "NAME",
      description =
          "nearest (the default), up, down, zero, ties-away, odd, stochastic or stochastic-equal.")
  String mode = Mode.NEAREST_EVEN.toString();

  @Option(names = "--no-subnormals", order = OWN, description = "Flush subnormal results to zero.")
  boolean noSubnormals;

  @Option(names = "--no-exponent-limit", order = OWN, description = "Limit the precision alone.")
  boolean noExponentLimit;

  @Option(names = "--saturate", order = OWN, description = "Overflow to the largest number.")
  boolean saturate;

  @Option(
      names = "--bit-flips",
      order = OWN,
      paramLabel = "P",
      description = "Flip a bit of each significand with probability P.")
  double bitFlips;

  @Option(
      names = "--seed",
      order = OWN,
      paramLabel = "N",
      description = "For stochastic modes and bit flips; 0 by default.")
  long seed;

  @Override
  InputOptions prepare() {
    Rounding rounding = rounding();
    return reading
        .forContent(Content.REALS, false)
        .with(Conversion.before(rounding.format().precision(), rounding.mode()));
  }

  private Rounding rounding() {
    try {
      Matcher custom = Pattern.compile("(-?\\d{1,9}),(-?\\d{1,9})").matcher(format);
      return Rounding.to(
              custom.matches()
                  ? Format.custom(
                      Integer.parseInt(custom.group(1)), Integer.parseInt(custom.group(2)))
                  : Format.named(format))
          .withMode(Mode.named(mode))
          .withSubnormals(!noSubnormals)
          .withExponentLimit(!noExponentLimit)
          .withSaturation(saturate)
          .withBitFlips(bitFlips)
          .withSeed(seed);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  @Override
  Job<double[]> plan(InputFile input, Workers workers) throws IOException {
    Chunks<double[]> chunks = input.elements(false);
    Rounding rounding = rounding();
    // The k-th element takes the k-th draw, so a single rounder must see them all in order.
    LateLanes<Shares<Rounder>> solvers =
        isRandom(rounding)
            ? LateLanes.always(new Shares<>(workers, 1, () -> Rounder.create(rounding, backend())))
            : solvers(
                chunks,
                backend -> new Shares<>(workers, threads, () -> Rounder.create(rounding, backend)));
    Format target = rounding.format();
    boolean single =
        input.isSingle()
            && !noExponentLimit
            && target.precision() <= Format.FP32.precision()
            && target.maxExponent() <= Format.FP32.maxExponent();
    NpyType type = single ? NpyType.FLOAT32 : NpyType.FLOAT64;
    Schema schema = new Schema(List.of("rounded"), type, chunks.shape(), true);
    return new Job<>(
        chunks, x -> solvers.solve(x.length, shares -> round(shares, x)), schema, () -> "");
  }

  private static boolean isRandom(Rounding rounding) {
    return rounding.mode() == Mode.STOCHASTIC
        || rounding.mode() == Mode.STOCHASTIC_EQUAL
        || rounding.bitFlips() > 0;
  }

  private static Results round(Shares<Rounder> shares, double[] x) {
    byte[] raised =
        shares.solve(
            x.length,
            (rounder, from, to, flags) -> {
              DoubleBuffer range = DoubleBuffer.wrap(x, from, to - from);
              rounder.round(range, range, flags);
            });
    return new Results(List.of(new Part(x)), raised);
  }
}
