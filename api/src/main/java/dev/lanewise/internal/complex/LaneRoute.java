package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.ComplexKernels.BLOCK;

import dev.lanewise.internal.runtime.Engines;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntConsumer;

/** Takes blocks through the fast path in lanes, and what that cannot vouch for to the handler. */
final class LaneRoute {
  /** What a function needs on this route, made at its first call. */
  private record Prepared(IntConsumer fastPath, SpecialValues specials) {}

  private final ComplexKernels kernels = Engines.kernel(ComplexKernels.class);
  private final Block z = new Block(kernels);
  private final Block w = new Block(kernels);
  private final int width = kernels.width();
  private final Exceptional exceptional = new Exceptional(z, w, width);
  private final Map<Formula, Prepared> prepared = new EnumMap<>(Formula.class);

  void run(Evaluator evaluator, Operand in, Operand out, byte[] flags) {
    // The handler needs the argument after the fast path has written its result.
    boolean inPlace = in.overlaps(out);
    Arrays.fill(flags, (byte) 0);
    try {
      int from = 0;
      while (from < flags.length) {
        Interrupts.check();
        int count = Math.min(BLOCK, flags.length - from);
        if ((count & (width - 1)) != 0) {
          prepareTail(count);
        } else {
          w.borrow(out, from);
          if (!inPlace) {
            z.borrow(in, from);
          }
        }
        z.read(in, from, count);
        evaluate(evaluator, flags, from, count);
        adapt(evaluator.formula(), out, flags, from, count);
        w.write(out, from, count);
        from += count;
      }
    } finally {
      z.release();
      w.release();
    }
  }

  /** Goes back to our own rows, and fills their last vector with a point of every domain. */
  private void prepareTail(int count) {
    z.release();
    w.release();
    for (int i = count; (i & (width - 1)) != 0; i++) {
      z.re.set(i, 1);
      z.im.set(i, 1);
    }
  }

  private void evaluate(Evaluator evaluator, byte[] flags, int from, int count) {
    Prepared function = prepare(evaluator.formula());
    int outside = kernels.screen(evaluator.domain(), z.re, z.im, exceptional.inEachVector, count);
    if (outside < count) {
      function.fastPath().accept(count);
    }
    if (outside > 0) {
      exceptional.list(evaluator.domain(), outside, count);
      exceptional.lookUp(function.specials(), flags, from);
      exceptional.handle(evaluator, flags, from);
    }
  }

  /** Gives real results an imaginary part, and floats their own flags, where the output asks. */
  private void adapt(Formula formula, Operand out, byte[] flags, int from, int count) {
    if (formula.isReal() && out.layout != Operand.Layout.REAL) {
      Arrays.fill(w.im.array(), w.im.offset(), w.im.offset() + count, 0);
    }
    if (out.first.holdsFloats()) {
      for (int i = 0; i < count; i++) {
        double im = formula.isReal() ? 0 : w.im.get(i);
        flags[from + i] = Precision.floatFlags(formula, z.re.get(i), z.im.get(i), w.re.get(i), im);
      }
    }
  }

  private Prepared prepare(Formula formula) {
    Prepared function = prepared.get(formula);
    if (function == null) {
      IntConsumer fastPath = kernels.fastPath(formula, z.re, z.im, w.re, w.im);
      function = new Prepared(fastPath, new SpecialValues(formula));
      prepared.put(formula, function);
    }
    return function;
  }
}
