package dev.lanewise.internal.functions;

import static dev.lanewise.internal.functions.ExponentialTiles.pick;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.fixed.FixedEigen;
import dev.lanewise.internal.fixed.FloatFixedEigen;
import dev.lanewise.internal.fixed.TileRows;
import dev.lanewise.internal.fixed.UnrolledFixedEigen;
import org.jspecify.annotations.Nullable;

/** The tiles for functions of real semidefinite matrices of orders 2 to 4. */
public final class SpectralTiles implements TileKernels {
  private final ScalarFunction function;
  private final boolean full;
  private final double declaredRoundoff;
  private Chunk chunk = new Chunk(new Counters());

  /** Makes tiles for full matrices, or for lower triangles. */
  public SpectralTiles(ScalarFunction function, boolean full, double declaredRoundoff) {
    this.function = function;
    this.full = full;
    this.declaredRoundoff = declaredRoundoff;
  }

  @Override
  public @Nullable TileKernel<double[]> doubles(int n, int columns, boolean lanes) {
    if (n < 2 || n > 4) {
      return null;
    }
    SpectralTile steps =
        switch (n) {
          case 2 -> pick(lanes, SpectralTile2.class, UnrolledSpectralTile2::new);
          case 3 -> pick(lanes, SpectralTile3.class, UnrolledSpectralTile3::new);
          default -> pick(lanes, SpectralTile4.class, UnrolledSpectralTile4::new);
        };
    FixedEigen eigen = pick(lanes, FixedEigen.class, UnrolledFixedEigen::new);
    int pairs = SpectralTile.eigenRow(n) * TileKernel.ROW;
    return (w, from, count) -> {
      int to = from + count;
      if (steps.load(w, from, to, full)) {
        eigen.solve(w, from + pairs, to + pairs, n, true);
        double noise = noise(n, NoiseLevels.U);
        steps.finish(w, from, to, full, power(), 0, floor(n, noise), noise);
      }
    };
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int n, int columns, boolean lanes) {
    switch (n) {
      case 2 -> {
        FloatSpectralTile2 steps = pick(lanes, FloatSpectralTile2.class, FloatSpectralTile2::new);
        return floats(n, lanes, steps::load, steps::finish);
      }
      case 3 -> {
        FloatSpectralTile3 steps = pick(lanes, FloatSpectralTile3.class, FloatSpectralTile3::new);
        return floats(n, lanes, steps::load, steps::finish);
      }
      case 4 -> {
        FloatSpectralTile4 steps = pick(lanes, FloatSpectralTile4.class, FloatSpectralTile4::new);
        return floats(n, lanes, steps::load, steps::finish);
      }
      default -> {
        return null;
      }
    }
  }

  /** The generated float classes have no common type, so their steps are passed one by one. */
  private TileKernel<float[]> floats(int n, boolean lanes, FloatLoad load, FloatFinish finish) {
    FloatFixedEigen eigen = pick(lanes, FloatFixedEigen.class, FloatFixedEigen::new);
    int pairs = SpectralTile.eigenRow(n) * TileKernel.ROW;
    return (w, from, count) -> {
      int to = from + count;
      if (load.run(w, from, to, full)) {
        eigen.solve(w, from + pairs, to + pairs, n, true);
        double noise = noise(n, NoiseLevels.FLOAT_U);
        float p = (float) power();
        finish.run(
            w, from, to, full, p, (float) (power() - p), (float) floor(n, noise), (float) noise);
      }
    };
  }

  private interface FloatLoad {
    boolean run(float[] w, int from, int to, boolean full);
  }

  private interface FloatFinish {
    void run(
        float[] w, int from, int to, boolean full, float p, float pLow, float floor, float noise);
  }

  private double power() {
    return function == ScalarFunction.LOG ? Double.NaN : function.power(chunk);
  }

  private double noise(int n, double arithmetic) {
    return NoiseLevels.likely(n, NoiseLevels.roundoff(chunk, declaredRoundoff), arithmetic);
  }

  /** Verdicts near a threshold are left to the handler, which for floats is more precise. */
  private double floor(int n, double noise) {
    return function.needsDefinite(chunk)
        ? 4 * noise
        : -NoiseLevels.tolerance(n, NoiseLevels.roundoff(chunk, declaredRoundoff)) / 2;
  }

  @Override
  public void connect(Chunk calls) {
    chunk = calls;
  }

  @Override
  public boolean handlerUsesLanes() {
    return true;
  }

  @Override
  public int spareRows(int n, int columns) {
    return SpectralTile.rows(n) - 2 * (full ? n * n : TileRows.triangle(n)) - 1;
  }
}
