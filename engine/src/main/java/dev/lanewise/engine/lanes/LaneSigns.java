package dev.lanewise.engine.lanes;

import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@link Math#copySign}. */
public final class LaneSigns {
  private LaneSigns() {}

  /** The magnitude must have the wanted sign already, or none. */
  public static DoubleVector copySign(DoubleVector magnitude, DoubleVector sign) {
    return sign.viewAsIntegralLanes()
        .and(Long.MIN_VALUE)
        .or(magnitude.viewAsIntegralLanes())
        .viewAsFloatingLanes();
  }
}
