package dev.lanewise.engine.complex;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.ComplexKernels;
import dev.lanewise.internal.complex.Domain;
import dev.lanewise.internal.complex.Formula;
import dev.lanewise.internal.complex.Row;
import java.util.function.IntConsumer;

/** The lane kernels of complex elementary functions. */
public final class LaneComplexKernels implements ComplexKernels {
  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int screen(Domain domain, Row x, Row y, int[] outside, int count) {
    return LaneDomain.isOrdinary(domain, x.array(), x.offset(), y.array(), y.offset(), count)
        ? 0
        : LaneDomain.countOutside(
            domain, x.array(), x.offset(), y.array(), y.offset(), outside, count);
  }

  @Override
  public IntConsumer fastPath(Formula formula, Row x, Row y, Row re, Row im) {
    Passes passes = new Passes();
    create(formula).enable(x, y, re, im, passes);
    return passes;
  }

  private static LaneElementary create(Formula formula) {
    return switch (formula) {
      case ABS -> new LaneAbs();
      case ARG -> new LaneArg();
      case SQRT -> new LaneSqrt();
      case EXP -> new LaneExp();
      case LOG -> new LaneLog();
      case SIN -> mirrored(new LaneSinh());
      case COS -> new LaneCos();
      case TAN -> mirrored(new LaneTanh());
      case SINH -> new LaneSinh();
      case COSH -> new LaneCosh();
      case TANH -> new LaneTanh();
      case ASIN -> new LaneAsin();
      case ACOS -> new LaneAcos();
      case ATAN -> mirrored(new LaneAtanh());
      case ASINH -> mirrored(new LaneAsin());
      case ACOSH -> new LaneAcosh();
      case ATANH -> new LaneAtanh();
    };
  }

  /** The lane twin of {@code Mirrored}. */
  private static LaneElementary mirrored(LaneElementary image) {
    return (x, y, re, im, passes) -> image.enable(y, x, im, re, passes);
  }
}
