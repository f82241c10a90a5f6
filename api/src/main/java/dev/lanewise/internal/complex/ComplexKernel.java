package dev.lanewise.internal.complex;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.runtime.Engines;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes chunks through a function's fast path, and what that cannot vouch for to the handler. */
public final class ComplexKernel implements BatchKernel {
  /** The most elements in a chunk. All rows of a function fit in a first-level cache of 32 KB. */
  static final int BLOCK = 256;

  /** Fewer elements than this do not repay the passes of lane code. */
  private static final int FEW = 8;

  private final Formula formula;
  private final boolean realOutput;
  private final Domain domain;
  private final Domain secondDomain;
  private final Evaluator evaluator;
  private final Outliers outliers;
  private @Nullable Code scalar;
  private @Nullable Code lanes;

  private record Code(DomainScan screen, FastPaths.Loop fastPath) {}

  private ComplexKernel(Formula formula, boolean realOutput) {
    this.formula = formula;
    this.realOutput = realOutput;
    domain = formula.domain();
    secondDomain = formula.secondDomain();
    evaluator = new Evaluator(formula);
    outliers = new Outliers(formula, evaluator);
  }

  /** Describes a function whose output has the extent of a real or a complex number. */
  public static Operation describe(Formula formula, Extent output) {
    Operation operation =
        Operation.of(
            "complex ".concat(formula.name()),
            () -> new ComplexKernel(formula, output == Extent.ELEMENT));
    if (formula == Formula.POLAR) {
      operation.inOrOne("modulus", Extent.ELEMENT).inOrOne("angle", Extent.ELEMENT);
    } else if (formula.isBinary()) {
      operation.inOrOne("z", Extent.PAIR).inOrOne("w", Extent.PAIR);
    } else {
      operation.in("in", Extent.PAIR);
    }
    return operation.out("out", output).elementwise(BLOCK, formula.scalarNanos());
  }

  @Override
  public void solve(Chunk chunk) {
    Code code = code(chunk.lanes && chunk.count >= FEW);
    DomainScan screen = code.screen();
    int count = chunk.count;
    Slot[] in = chunk.inputs;
    Slot re = chunk.outputs[0];
    Slot im = formula.isReal() ? re : chunk.outputs[1];
    Arrays.fill(chunk.flags, 0, count, (byte) 0);
    boolean ordinary = screen.isOrdinary(domain, in[0], in[1], count);
    if (!ordinary && !screen.meets(domain, in[0], in[1], count)) {
      outliers.handleAll(chunk);
    } else {
      code.fastPath().run(in, re, im, count);
      if (formula.mayDecline() && !screen.isOrdinary(Domain.FINITE, re, re, count)) {
        outliers.handle(screen, Domain.FINITE, re, re, chunk);
      }
      if (!ordinary) {
        outliers.handle(screen, domain, in[0], in[1], chunk);
      }
      if (formula.isBinary() && !screen.isOrdinary(secondDomain, in[2], in[3], count)) {
        outliers.handle(screen, secondDomain, in[2], in[3], chunk);
      }
    }
    if (formula.isReal() && !realOutput) {
      Slot zeros = chunk.outputs[1];
      Arrays.fill(zeros.array, zeros.offset, zeros.offset + count, 0);
    }
    if (chunk.floatResults && !screen.isOrdinary(Domain.SAFE_FLOATS, re, im, count)) {
      flagFloats(chunk, re, im);
    }
  }

  private void flagFloats(Chunk chunk, Slot re, Slot im) {
    Slot x = chunk.inputs[0];
    Slot y = chunk.inputs[1];
    for (int i = 0; i < chunk.count; i++) {
      double imaginary = formula.isReal() ? 0 : im.array[im.offset + i];
      outliers.loadSecond(chunk, i);
      chunk.flags[i] =
          evaluator.floatFlags(
              x.array[x.offset + i], y.array[y.offset + i], re.array[re.offset + i], imaginary);
    }
  }

  private Code code(boolean inLanes) {
    if (inLanes) {
      lanes =
          lanes != null
              ? lanes
              : new Code(
                  Engines.kernel(DomainScan.class), Engines.kernel(FastPaths.class).loop(formula));
      return lanes;
    }
    scalar = scalar != null ? scalar : new Code(new DomainScan(), new FastPaths().loop(formula));
    return scalar;
  }
}
