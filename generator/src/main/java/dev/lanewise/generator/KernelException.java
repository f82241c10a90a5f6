package dev.lanewise.generator;

/** Something in a kernel that cannot be translated. */
public final class KernelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean located;

  KernelException(String reason) {
    this(reason, false);
  }

  private KernelException(String message, boolean located) {
    super(message, null, false, false);
    this.located = located;
  }

  /** Names the file and line, unless a place further in has done so. */
  KernelException at(String place) {
    return located ? this : new KernelException(place + ": " + getMessage(), true);
  }

  /** Adds the call through which the place was reached. */
  KernelException calledFrom(String place) {
    return located ? new KernelException(getMessage() + "\n  called from " + place, true) : this;
  }
}
