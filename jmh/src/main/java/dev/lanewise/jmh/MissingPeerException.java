package dev.lanewise.jmh;

/** A peer that cannot run here, and is skipped. The message says what to install. */
public final class MissingPeerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message follows "skipped: ". */
  public MissingPeerException(String remedy) {
    super(remedy);
  }
}
