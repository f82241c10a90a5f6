package dev.lanewise.internal.mr3;

import dev.lanewise.internal.batch.Transposer;
import dev.lanewise.internal.runtime.Engines;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kernels for the current call: scalar code, or lanes once a call allows them. */
final class Mr3Kernels {
  private record Choice(
      int lanes,
      StationaryKernels stationary,
      TwistedKernels twisted,
      ProjectionKernels projection,
      Transposer aligner) {}

  private final Choice scalar =
      new Choice(
          1,
          new UnrolledStationaryKernels(),
          new UnrolledTwistedKernels(),
          new UnrolledProjectionKernels(),
          Transposer.of(false));
  private @Nullable Choice vector;
  private Choice current = scalar;

  void allowLanes(boolean allowed) {
    if (allowed && vector == null) {
      vector =
          new Choice(
              Engines.lanes(),
              Engines.kernel(StationaryKernels.class),
              Engines.kernel(TwistedKernels.class),
              Engines.kernel(ProjectionKernels.class),
              Transposer.of(true));
    }
    current = allowed && vector != null ? vector : scalar;
  }

  boolean inLanes() {
    return current.lanes > 1;
  }

  /** Returns the number of shifts in a vector. */
  int lanes() {
    return current.lanes;
  }

  StationaryKernels stationary() {
    return current.stationary;
  }

  TwistedKernels twisted() {
    return current.twisted;
  }

  ProjectionKernels projection() {
    return current.projection;
  }

  /** Returns where vectors are aligned in the one workspace that asks, and may overwrite it. */
  int alignedStart(double[] workspace, int entries) {
    return current.aligner.alignedStart(workspace, entries);
  }

  /** Fills the last vector of some shifts with copies of the first, and returns the new number. */
  int pad(double[] shifts, int size) {
    int padded = (size + lanes() - 1) & -lanes();
    Arrays.fill(shifts, size, padded, shifts[0]);
    return padded;
  }
}
