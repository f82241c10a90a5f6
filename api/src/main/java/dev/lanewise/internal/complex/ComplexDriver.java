package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.ComplexKernels.BLOCK;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs each call in lanes or in scalar code. Threads may not share one. */
public final class ComplexDriver {
  /** Fewer elements than this do not repay the passes over a block. */
  static final int FEW = 8;

  /** The rough time of one element in scalar code. */
  private static final long SCALAR_NANOS = 25;

  /** One function's scalar workspace, and its own gate to the lanes. */
  private record Function(Evaluator evaluator, LaneGate gate) {}

  private final Backend backend;
  private final Map<Formula, Function> functions = new EnumMap<>(Formula.class);
  private @Nullable LaneRoute lanes;

  /** Makes a driver, whose workspace grows with the functions that it meets. */
  public ComplexDriver(Backend backend) {
    this.backend = Objects.requireNonNull(backend, "backend");
  }

  /** Checks the arguments, evaluates every element, and applies the flags' policy. */
  public void run(Formula formula, Operand in, Operand out, Flags flags) {
    out.requireOutputFor(in);
    int size = in.size();
    FlagSink sink = FlagAccess.open(flags, size);
    Function function = function(formula);
    if (size >= FEW && function.gate().admits(size * SCALAR_NANOS)) {
      lanes().run(function.evaluator(), in, out, sink.bytes());
    } else {
      runScalar(function.evaluator(), in, out, sink.bytes());
    }
    sink.finish(out);
  }

  /** Lets all later calls of a function use lanes, and runs it until it is compiled. */
  public void warmUp(Formula formula) {
    function(formula).gate().open();
    Rehearsal.perform(this, formula);
  }

  private static void runScalar(Evaluator evaluator, Operand in, Operand out, byte[] flags) {
    boolean narrows = out.first.holdsFloats();
    for (int i = 0; i < flags.length; i++) {
      if (i % BLOCK == 0) {
        Interrupts.check();
      }
      double x = in.get(i, 0);
      double y = in.get(i, 1);
      flags[i] = evaluator.evaluate(x, y);
      if (narrows) {
        flags[i] = Precision.floatFlags(evaluator.formula(), x, y, evaluator.re(), evaluator.im());
      }
      out.set(i, 0, evaluator.re());
      if (out.layout != Operand.Layout.REAL) {
        out.set(i, 1, evaluator.im());
      }
    }
  }

  private Function function(Formula formula) {
    Function function = functions.get(formula);
    if (function == null) {
      function = new Function(new Evaluator(formula), new LaneGate(backend));
      functions.put(formula, function);
    }
    return function;
  }

  private LaneRoute lanes() {
    if (lanes == null) {
      lanes = new LaneRoute();
    }
    return lanes;
  }
}
