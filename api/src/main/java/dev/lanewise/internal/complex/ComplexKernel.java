package dev.lanewise.internal.complex;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.runtime.Engines;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Takes blocks through a function's fast path, and what that cannot vouch for to the handler. */
public final class ComplexKernel implements BatchKernel {
  /** Fewer elements than this do not repay the passes over a block. */
  private static final int FEW = 8;

  /** The rough time of one element in scalar code. */
  private static final int SCALAR_NANOS = 25;

  private final Formula formula;
  private final boolean realOutput;
  private final Evaluator evaluator;
  private final Row x = new Row();
  private final Row y = new Row();
  private final Row re = new Row();
  private final Row im = new Row();
  private @Nullable Lanes lanes;

  private ComplexKernel(Formula formula, boolean realOutput) {
    this.formula = formula;
    this.realOutput = realOutput;
    evaluator = new Evaluator(formula);
  }

  /** Describes a function whose output has the extent of a real or a complex number. */
  public static Operation describe(Formula formula, Extent output) {
    return Operation.of(
            "complex ".concat(formula.name()),
            () -> new ComplexKernel(formula, output == Extent.ELEMENT))
        .in("in", Extent.PAIR)
        .out("out", output)
        .elementwise(ComplexKernels.BLOCK, SCALAR_NANOS);
  }

  @Override
  public void solve(Chunk chunk) {
    x.point(chunk.inputs[0]);
    y.point(chunk.inputs[1]);
    re.point(chunk.outputs[0]);
    if (!realOutput) {
      im.point(chunk.outputs[1]);
    }
    if (chunk.lanes && chunk.count >= FEW) {
      lanes = lanes == null ? new Lanes() : lanes;
      lanes.evaluate(chunk.flags, chunk.count);
    } else {
      for (int i = 0; i < chunk.count; i++) {
        chunk.flags[i] = evaluator.evaluate(x.get(i), y.get(i));
        re.set(i, evaluator.re());
        im.set(i, evaluator.im());
      }
    }
    if (formula.isReal() && !realOutput) {
      Arrays.fill(im.array(), im.offset(), im.offset() + chunk.count, 0);
    }
    for (int i = 0; chunk.floatResults && i < chunk.count; i++) {
      double imaginary = formula.isReal() ? 0 : im.get(i);
      chunk.flags[i] = Precision.floatFlags(formula, x.get(i), y.get(i), re.get(i), imaginary);
    }
  }

  /** What the function needs in lanes. */
  private final class Lanes {
    private final ComplexKernels kernels = Engines.kernel(ComplexKernels.class);
    private final IntConsumer fastPath = kernels.fastPath(formula, x, y, re, im);
    private final SpecialValues specials = new SpecialValues(formula);
    private final Exceptional exceptional = new Exceptional(x, y, re, im, kernels.width());

    void evaluate(byte[] flags, int count) {
      Arrays.fill(flags, 0, count, (byte) 0);
      int outside = kernels.screen(evaluator.domain(), x, y, exceptional.inEachVector, count);
      if (outside < count) {
        fastPath.accept(count);
      }
      if (outside > 0) {
        exceptional.list(evaluator.domain(), outside, count);
        exceptional.lookUp(specials, flags);
        exceptional.handle(evaluator, flags);
      }
    }
  }
}
