package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.DeterminantKernels.MINUS_X;
import static dev.lanewise.internal.dqds.DeterminantKernels.ROW;
import static dev.lanewise.internal.dqds.DeterminantKernels.SHIFTS;
import static dev.lanewise.internal.dqds.InterpolationKernel.CLEAR_HIGH;
import static dev.lanewise.internal.dqds.InterpolationKernel.CLEAR_LOW;
import static dev.lanewise.internal.dqds.InterpolationKernel.END;
import static dev.lanewise.internal.dqds.InterpolationKernel.F0;
import static dev.lanewise.internal.dqds.InterpolationKernel.F1;
import static dev.lanewise.internal.dqds.InterpolationKernel.HIGH;
import static dev.lanewise.internal.dqds.InterpolationKernel.LOW;
import static dev.lanewise.internal.dqds.InterpolationKernel.RANK;
import static dev.lanewise.internal.dqds.InterpolationKernel.REFERENCE;
import static dev.lanewise.internal.dqds.InterpolationKernel.ROOT;
import static dev.lanewise.internal.dqds.InterpolationKernel.SIGN;
import static dev.lanewise.internal.dqds.InterpolationKernel.STEPS;
import static dev.lanewise.internal.dqds.InterpolationKernel.X0;
import static dev.lanewise.internal.dqds.InterpolationKernel.X1;

/** Finds eigenvalues that are alone in their brackets. Each has a lane until it is found. */
final class RootFinder {
  private final Determinants determinants;
  private final AlignedRows space = new AlignedRows(END);
  private final KernelChoice<InterpolationKernel> interpolation =
      new KernelChoice<>(InterpolationKernel.class, new InterpolationKernel());
  private double[] roots = {};
  private int count;

  RootFinder(Determinants determinants) {
    this.determinants = determinants;
  }

  /** Begins a matrix, whose eigenvalues go to {@code out} by rank. */
  void start(double[] out) {
    roots = out;
    count = 0;
    space.align(determinants.inLanes(), determinants.order());
  }

  /** Takes a bracket that holds one eigenvalue. */
  void add(SpectrumSlicer.End low, SpectrumSlicer.End high) {
    while (count == SHIFTS) {
      round();
    }
    double[] w = space.cells;
    int lane = space.origin + count++;
    double sign = (1 - 2 * (low.below & 1)) / DeterminantKernels.SIZE;
    long reference = (low.exponent + high.exponent) >> 1;
    w[MINUS_X + lane] = -0.5 * (low.x + high.x);
    w[LOW + lane] = low.x;
    w[HIGH + lane] = high.x;
    w[CLEAR_LOW + lane] = low.x;
    w[CLEAR_HIGH + lane] = high.x;
    w[X0 + lane] = low.x;
    w[F0 + lane] = sign * low.p * InterpolationKernel.power(low.exponent - reference);
    w[X1 + lane] = high.x;
    w[F1 + lane] = sign * high.p * InterpolationKernel.power(high.exponent - reference);
    w[REFERENCE + lane] = Double.longBitsToDouble(reference);
    w[SIGN + lane] = sign;
    w[STEPS + lane] = 0;
    w[RANK + lane] = low.below;
  }

  /** Finds all eigenvalues that are left. */
  void finish() {
    while (count > 0) {
      round();
    }
  }

  private void round() {
    double[] w = space.cells;
    int origin = space.origin;
    determinants.evaluate(space, count, /* counting= */ false);
    InterpolationKernel kernel = interpolation.get(determinants.inLanes());
    kernel.narrow(w, origin, count);
    kernel.accept(w, origin, count, determinants.order());
    kernel.findTrends(w, origin, count);
    kernel.interpolate(w, origin, count);
    kernel.step(w, origin, count);
    for (int lane = origin + count - 1; lane >= origin; lane--) {
      if (w[ROOT + lane] > 0) {
        roots[(int) w[RANK + lane]] = w[ROOT + lane];
        int last = origin + --count;
        w[MINUS_X + lane] = w[MINUS_X + last];
        for (int row = LOW; row < END; row += ROW) {
          w[row + lane] = w[row + last];
        }
      }
    }
  }
}
