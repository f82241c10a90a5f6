package dev.lanewise.internal.mr3;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dqds.BandKind;
import dev.lanewise.internal.dqds.ValueRefiner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Corrects the values that are returned against the caller's matrix. Vectors do not use them. */
final class LastBits {
  /** No singular value above this share of the largest entry is at risk, beyond order 256. */
  private static final double SAFE = 0.25;

  private final boolean high;
  private @Nullable ValueRefiner ofBidiagonals;
  private @Nullable ValueRefiner ofTridiagonals;
  private @Nullable Chunk chunk;
  private int problem;
  private boolean bidiagonal;
  private double[] estimates = {};

  LastBits(boolean high) {
    this.high = high;
  }

  void open(Chunk source, int index, boolean isBidiagonal) {
    chunk = source;
    problem = index;
    bidiagonal = isBidiagonal;
  }

  /** Lets go of the caller's arrays. */
  void close() {
    chunk = null;
  }

  /** Tells whether a value of a large matrix, over that matrix's scale, may be corrected. */
  boolean mayMove(double scaled) {
    return high || (bidiagonal && scaled < SAFE);
  }

  /**
   * Corrects the results at a range of sorted positions.
   *
   * @param rank the number of values below that range
   */
  void correct(double[] results, int[] sorted, int from, int to, int rank) {
    if (from == to || !(high || bidiagonal)) {
      return;
    }
    if (estimates.length < to - from) {
      estimates = new double[sorted.length];
    }
    for (int j = from; j < to; j++) {
      estimates[j - from] = results[sorted[j]];
    }
    refiner().refine(Objects.requireNonNull(chunk), problem, estimates, rank, to - from);
    for (int j = from; j < to; j++) {
      results[sorted[j]] = estimates[j - from];
    }
  }

  private ValueRefiner refiner() {
    if (bidiagonal && ofBidiagonals == null) {
      ofBidiagonals = new ValueRefiner(BandKind.BIDIAGONAL, high);
    } else if (!bidiagonal && ofTridiagonals == null) {
      ofTridiagonals = new ValueRefiner(BandKind.TRIDIAGONAL, high);
    }
    return Objects.requireNonNull(bidiagonal ? ofBidiagonals : ofTridiagonals);
  }
}
