package dev.lanewise.internal.complex;

/** One complex function in the paper's two parts. Either leaves its result in the fields. */
abstract class Elementary {
  /** Scaling by so many binades takes any number but zero to infinity. */
  static final int BEYOND_RANGE = 5000;

  /** The second operand u + iv, for a function that has one. */
  double u;

  double v;
  double re;
  double im;

  /** Whether the handler of an arithmetic operation rounded each part. Only a tiny one asks. */
  boolean reRounded;

  boolean imRounded;

  /**
   * The fast path, for arguments in the function's {@link Domain}. Its lane code is generated. If
   * the formula {@linkplain Formula#mayDecline may decline}, a real part of NaN calls for the
   * handler.
   */
  abstract void enable(double x, double y);

  /** The handler, for any argument. Special values are those of C17 Annex G. */
  abstract void handle(double x, double y);

  final void set(double newRe, double newIm) {
    re = newRe;
    im = newIm;
  }

  /** Multiplies each component of the result by a power of two. */
  final void scale(int reBinades, int imBinades) {
    set(Bits.scalb(re, reBinades), Bits.scalb(im, imBinades));
  }

  /** What is left of a component that is proportional to {@code factor}, if the rest is NaN. */
  static double zeroOrNaN(double factor) {
    return factor == 0 ? factor : Double.NaN;
  }

  /** Returns a component of the direction in which an infinite number lies. */
  static double direction(double component) {
    return Math.copySign(Double.isInfinite(component) ? 1 : 0, component);
  }

  /** Annex G counts a number as infinite even if its other component is NaN. */
  static boolean isInfinite(double x, double y) {
    return Double.isInfinite(x) || Double.isInfinite(y);
  }

  static boolean isFinite(double x, double y) {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
