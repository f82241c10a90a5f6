package dev.lanewise.internal.dense;

/**
 * The SVD of bidiagonals. Shifted QR gives the vectors, but its values are accurate relative to the
 * norm only, so those of dqds replace them.
 */
public final class BidiagonalSvd extends Decomposer {

  /** Makes a kernel with its own workspace. */
  public BidiagonalSvd() {
    super(Form.BIDIAGONAL, true);
  }
}
