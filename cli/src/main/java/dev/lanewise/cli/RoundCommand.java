package dev.lanewise.cli;

import dev.lanewise.Flags;
import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.npy.NpyType;
import dev.lanewise.cli.output.Schema;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Part;
import dev.lanewise.cli.solve.Workers;
import dev.lanewise.cli.text.Content;
import dev.lanewise.cli.text.Conversion;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import dev.lanewise.rounding.Underflow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Rounds every element to a low-precision format. */
@Command(
    description = "Rounds each element of an array or table to a low-precision format.",
    footer = {
      "%nExample:",
      "  echo 3.14159 70000 | lanewise round --format bfloat16 --mode down -",
      "  echo 0.3 -448 | lanewise round --format e4m3 --encode -"
    })
final class RoundCommand extends FileCommand {
  @Option(
      names = "--format",
      order = OWN,
      required = true,
      paramLabel = "NAME",
      description =
          "fp16 (half), bfloat16 (bf16), tf32, fp32, fp64, e4m3, e5m2, e4m3fnuz, e5m2fnuz, e2m1, e2m3"
              + " or e3m2; or T,EMAX or T,EMIN,EMAX for T bits of precision and exponents from EMIN to EMAX.")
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

  @Option(
      names = "--underflow",
      order = OWN,
      paramLabel = "NAME",
      description =
          "What becomes of subnormal results: gradual (the default) keeps them, flush makes them"
              + " zero, and chop rounds them to zero or the least normal number.")
  @Nullable Underflow underflow;

  @Option(names = "--no-infinity", order = OWN, description = "The format lacks infinities.")
  boolean noInfinity;

  @Option(names = "--no-nan", order = OWN, description = "The format lacks NaN.")
  boolean noNaN;

  @Option(names = "--no-negative-zero", order = OWN, description = "The format lacks -0.")
  boolean noNegativeZero;

  @Option(names = "--no-exponent-limit", order = OWN, description = "Limit the precision alone.")
  boolean noExponentLimit;

  @Option(
      names = "--saturate",
      order = OWN,
      description = "Overflows and infinities give the largest number.")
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

  @Option(
      names = "--encode",
      order = OWN,
      description = "Write bit patterns, as unsigned integers.")
  boolean encode;

  @Option(
      names = "--decode",
      order = OWN,
      description = "Read bit patterns, and write their numbers.")
  boolean decode;

  private long decoded;

  @Override
  InputOptions prepare() {
    Rounding rounding = rounding();
    Format target = rounding.format();
    if ((encode || decode) && (target.bits() > Short.SIZE || noExponentLimit)) {
      throw new Refusal("bit patterns need a format of at most 16 bits, with its exponent limit");
    }
    if (decode && (encode || !rounding.equals(Rounding.to(target)))) {
      throw new Refusal("--decode rounds nothing, and takes only the options that name a format");
    }
    return reading
        .forContent(Content.REALS, false)
        .with(
            decode ? Conversion.UNSIGNED : Conversion.before(target.precision(), rounding.mode()));
  }

  private Rounding rounding() {
    if (noSubnormals && underflow == Underflow.GRADUAL) {
      throw new Refusal("--no-subnormals contradicts --underflow gradual");
    }
    try {
      Rounding rounding =
          Rounding.to(target())
              .withMode(Mode.named(mode))
              .withSubnormals(!noSubnormals)
              .withExponentLimit(!noExponentLimit)
              .withSaturation(saturate)
              .withBitFlips(bitFlips)
              .withSeed(seed);
      return underflow == null ? rounding : rounding.withUnderflow(underflow);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private Format target() {
    Matcher custom = Pattern.compile("(-?\\d{1,9}),(?:(-?\\d{1,9}),)?(-?\\d{1,9})").matcher(format);
    Format target;
    if (custom.matches()) {
      int t = Integer.parseInt(custom.group(1));
      int emax = Integer.parseInt(custom.group(3));
      target =
          custom.group(2) == null
              ? Format.custom(t, emax)
              : Format.custom(t, Integer.parseInt(custom.group(2)), emax);
    } else {
      target = Format.named(format);
    }
    return target
        .withInfinity(target.hasInfinity() && !noInfinity)
        .withNaN(target.hasNaN() && !noNaN)
        .withNegativeZero(target.hasNegativeZero() && !noNegativeZero);
  }

  @Override
  List<String> complaints(Tally tally) {
    List<String> lines = new ArrayList<>(tally.complaints());
    long count = tally.overflows();
    if (count > 0) {
      lines.add(
          count
              + (count == 1 ? " overflow" : " overflows")
              + " in "
              + tally.problems()
              + (tally.problems() == 1 ? " element" : " elements"));
    }
    return lines;
  }

  @Override
  Job<double[]> plan(InputFile input, Workers workers) throws IOException {
    Chunks<double[]> chunks = input.elements(false);
    Rounding rounding = rounding();
    Format target = rounding.format();
    if (decode) {
      Schema schema = new Schema(List.of("decoded"), NpyType.FLOAT64, chunks.shape(), true);
      return new Job<>(chunks, x -> decode(target, x), schema, () -> "");
    }
    Rounder rounder = Rounder.create(rounding, backend()).withExecutor(workers, threads);
    Schema schema =
        new Schema(
            List.of(encode ? "encoded" : "rounded"), type(input, target), chunks.shape(), true);
    return new Job<>(chunks, x -> round(rounder, x), schema, () -> "");
  }

  private NpyType type(InputFile input, Format target) {
    if (encode) {
      return target.bits() <= Byte.SIZE ? NpyType.UINT8 : NpyType.UINT16;
    }
    boolean single =
        input.isSingle()
            && !noExponentLimit
            && target.precision() <= Format.FP32.precision()
            && target.minExponent() >= Format.FP32.minExponent()
            && target.maxExponent() <= Format.FP32.maxExponent();
    return single ? NpyType.FLOAT32 : NpyType.FLOAT64;
  }

  private ChunkResults round(Rounder rounder, double[] x) {
    Flags raised = Flags.allocate(x.length);
    rounder.round(x, x, raised);
    if (encode) {
      encode(rounder.rounding().format(), x);
    }
    return new ChunkResults(List.of(new Part(x)), raised.toByteArray());
  }

  /** A NaN that the format lacks has raised INVALID, and takes the largest number's pattern. */
  private static void encode(Format target, double[] x) {
    for (int i = 0; i < x.length; i++) {
      double held = Double.isNaN(x[i]) && !target.hasNaN() ? target.largest() : x[i];
      x[i] = Double.longBitsToDouble(target.encode(held));
    }
  }

  private ChunkResults decode(Format target, double[] x) {
    for (int i = 0; i < x.length; i++) {
      long pattern = Double.doubleToRawLongBits(x[i]);
      if (pattern >>> target.bits() != 0) {
        throw new BadInput(
            "element "
                + (decoded + i)
                + " is "
                + Long.toUnsignedString(pattern)
                + ", but "
                + target
                + " has only "
                + target.bits()
                + " bits");
      }
      x[i] = target.decode((int) pattern);
    }
    decoded += x.length;
    return new ChunkResults(List.of(new Part(x)), new byte[x.length]);
  }
}
