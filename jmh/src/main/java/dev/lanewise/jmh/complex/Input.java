package dev.lanewise.jmh.complex;

/** The arguments of a benchmark: uniform in [-10, 10]^2, and then perhaps made exceptional. */
public enum Input {
  ORDINARY(1, 1),
  /** Every hundredth point is as in {@link #MIXED}. */
  ONE_PERCENT(1, 1),
  /** Each point is of one of the six kinds that follow. */
  MIXED(1, 1),
  HUGE(1e300, 1e300),
  TINY(1e-300, 1e-300),
  LOPSIDED(1e300, 1),
  SUBNORMAL(1e-310, 1),
  INFINITE(Double.POSITIVE_INFINITY, 1),
  NAN(Double.NaN, 1);

  /** The factor of one component, chosen at random. */
  final double factor;

  final double otherFactor;

  Input(double factor, double otherFactor) {
    this.factor = factor;
    this.otherFactor = otherFactor;
  }
}
