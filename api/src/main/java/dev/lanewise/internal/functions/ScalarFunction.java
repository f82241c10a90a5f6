package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.Chunk;

/** The functions that are applied to the eigenvalues of a semidefinite matrix. */
public enum ScalarFunction {
  ROOT,
  POWER,
  LOG;

  /** Every number but 0 and 1 is out of range by this power, so higher ones change nothing. */
  private static final double HIGHEST_POWER = 0x1p64;

  /** Returns the power to which a call raises its matrices, or 0 for the logarithm. */
  double power(Chunk chunk) {
    return switch (this) {
      case ROOT -> 0.5;
      case POWER -> Math.max(-HIGHEST_POWER, Math.min(chunk.parameter, HIGHEST_POWER));
      case LOG -> 0;
    };
  }

  /** Tells whether a zero eigenvalue is a pole. */
  boolean needsDefinite(Chunk chunk) {
    return this == LOG || power(chunk) < 0;
  }
}
