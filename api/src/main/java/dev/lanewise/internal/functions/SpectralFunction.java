package dev.lanewise.internal.functions;

import static dev.lanewise.internal.functions.NoiseLevels.U;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;

/** A function Q f(Λ) Q* of semidefinite matrices, real or complex, from their eigenpairs. */
public final class SpectralFunction extends GroupedKernel<SpectralSteps> {
  /** The largest power is kept within this many binades of 1, and the rest is applied last. */
  private static final double BINADES = 900;

  /** More binades than separate any two doubles. */
  private static final int ALL_BINADES = 2200;

  private final ScalarFunction function;
  private final boolean complex;
  private final double declaredRoundoff;
  private final ScaledEigenpairs eigen;
  private final GroupMatrices matrices;

  /** Each result is computed over 2 to this power. */
  private final Slot lifts = new Slot();

  private double power;
  private boolean needsDefinite;
  private double tolerance;
  private double noise;

  // Places in the lanes' memory.
  private int vectors;
  private int adjoint;
  private int result;
  private int diagonal;
  private int values;
  private int weights;
  private int shift;
  private int lift;

  /** Makes a kernel for input whose unit roundoff is at least the given one. */
  public SpectralFunction(ScalarFunction function, boolean complex, double declaredRoundoff) {
    super(SpectralSteps.class, new UnrolledSpectralSteps());
    this.function = function;
    this.complex = complex;
    this.declaredRoundoff = declaredRoundoff;
    eigen = new ScaledEigenpairs(inner, complex);
    matrices = new GroupMatrices(groups, complex);
  }

  @Override
  protected void layOut(Chunk chunk) {
    int n = chunk.rows;
    double roundoff = NoiseLevels.roundoff(chunk, declaredRoundoff);
    tolerance = NoiseLevels.tolerance(n, roundoff);
    noise = NoiseLevels.likely(n, roundoff, U);
    power = function.power(chunk);
    needsDefinite = function.needsDefinite(chunk);
    long cells = matrices.layOut(n);
    vectors = groups.scratch(cells);
    adjoint = groups.scratch(cells);
    result = groups.scratch(cells);
    diagonal = groups.scratch(n);
    values = groups.scratch(n);
    weights = groups.scratch(2L * n);
    shift = groups.scratch(1);
    lift = groups.scratch(1);
  }

  @Override
  protected void solve(Chunk chunk, SpectralSteps steps) {
    int n = chunk.rows;
    eigen.solve(chunk);
    lifts.reserve(chunk.count, 1);
    for (int problem = 0; problem < chunk.count; problem++) {
      lifts.array[lifts.at(problem)] = chooseLift(problem);
    }
    for (groups.rewind(chunk.count); groups.next(); ) {
      matrices.read(inner.left, vectors);
      groups.read(inner.entries, 0, (complex ? 2 : 1) * (n + 1), n, diagonal);
      groups.read(inner.values, 0, 1, n, values);
      findWeights(n, steps);
      compose(n, steps);
      matrices.write(result, chunk.values);
      for (int lane = 0; lane < groups.count; lane++) {
        finish(chunk, lane);
      }
    }
  }

  private double chooseLift(int problem) {
    if (function == ScalarFunction.LOG) {
      return 0;
    } else if (power == 0.5) {
      return 0.5 * eigen.shift(problem);
    }
    double value = power > 0 ? eigen.greatest(problem) : eigen.least(problem);
    int exponent = Math.getExponent(value) + eigen.shift(problem);
    if (!(value > 0) || Math.abs(power) * (Math.abs(exponent) + 53) < BINADES) {
      return 0;
    }
    double binades = power * (StrictMath.log(value) / StrictMath.log(2) + eigen.shift(problem));
    // Where the product is too large to be exact, too little is taken off, and the powers stop.
    double excess = binades > 0 ? Math.max(0, binades * (1 - 0x1p-45) - BINADES) : binades;
    return Math.abs(binades) < BINADES ? 0 : Math.rint(excess);
  }

  private void findWeights(int n, SpectralSteps steps) {
    double[] w = groups.cells;
    for (int k = 0; k < n; k++) {
      int value = values + k * groups.width;
      steps.removeNoise(
          w, complex, vectors + k * matrices.step, n, matrices.stride, diagonal, value, noise);
    }
    if (power == 0.5) {
      steps.roots(w, values, n, weights);
      return;
    }
    groups.read(eigen.shifts, 0, 1, 1, shift);
    if (function == ScalarFunction.LOG) {
      steps.logarithms(w, values, n, weights, shift);
    } else {
      groups.read(lifts, 0, 1, 1, lift);
      steps.powers(w, values, n, weights, shift, lift, power);
    }
  }

  private void compose(int n, SpectralSteps steps) {
    double[] w = groups.cells;
    int stride = matrices.stride;
    for (int k = 0; k < n; k++) {
      int weight = weights + k * groups.width;
      steps.weigh(w, complex, vectors + k * matrices.step, n, stride, adjoint + k * stride, weight);
    }
    matrices.multiplyLower(vectors, adjoint, result);
    for (int i = 0; i < n; i++) {
      steps.mirror(w, complex, result, i, stride);
    }
  }

  private void finish(Chunk chunk, int lane) {
    int problem = groups.first + lane;
    double binades = lifts.array[lifts.at(problem)];
    if ((inner.flags[problem] & FlagBits.NOT_CONVERGED) != 0) {
      chunk.invalidate(problem);
      chunk.flag(problem, FlagBits.NOT_CONVERGED);
    } else if (!(needsDefinite ? isDefinite(lane) : isSemidefinite(problem))) {
      chunk.invalidate(problem);
    } else {
      chunk.flag(problem, binades == 0 ? 0 : unscale(chunk.values, problem, binades));
    }
  }

  private boolean isSemidefinite(int problem) {
    double greatest = eigen.greatest(problem);
    return greatest <= Double.MAX_VALUE && eigen.least(problem) >= -tolerance * greatest;
  }

  /** No eigenvalue may be noise. That of the ordinary solver is relative to the greatest. */
  private boolean isDefinite(int lane) {
    int problem = groups.first + lane;
    boolean definite =
        eigen.isGraded[problem]
            ? eigen.isAccurate[problem]
            : eigen.least(problem) > noise * eigen.greatest(problem);
    for (int k = 0; k < inner.rows; k++) {
      definite &= groups.cells[values + k * groups.width + lane] > 0;
    }
    return definite;
  }

  /** Multiplies a result by a power of two, and returns its flags. */
  private static int unscale(Slot results, int problem, double binades) {
    int exponent = (int) Math.max(-ALL_BINADES, Math.min(binades, ALL_BINADES));
    double before = 0;
    for (int i = results.at(problem); i < results.at(problem + 1); i++) {
      before = Math.max(before, Math.abs(results.array[i]));
      results.array[i] = Math.scalb(results.array[i], exponent);
    }
    double largest = Math.scalb(before, exponent);
    boolean isZero = before == 0 && exponent > -BINADES;
    return largest > Double.MAX_VALUE
        ? FlagBits.OVERFLOW
        : isZero ? 0 : Exponential.rangeFlags(largest);
  }
}
