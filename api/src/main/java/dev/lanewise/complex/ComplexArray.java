package dev.lanewise.complex;

import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.complex.Operand;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;

/**
 * A view of complex numbers in the caller's arrays or buffers. Nothing is copied.
 *
 * <p>A split view has its real and imaginary parts in two places. In an interleaved view they
 * alternate, real part first, as in C and NumPy. A buffer gives the elements between its position
 * and limit when the view is made, and neither is ever moved.
 *
 * <p>The view itself is immutable. Threads may share it as far as they may share its memory.
 */
public final class ComplexArray {
  final Operand operand;

  private ComplexArray(Operand operand) {
    this.operand = operand;
  }

  /** Views two equally long arrays of doubles. */
  public static ComplexArray split(double[] re, double[] im) {
    return ofParts(re, im);
  }

  /** Views two equally long arrays of floats. */
  public static ComplexArray split(float[] re, float[] im) {
    return ofParts(re, im);
  }

  /** Views two equally long buffers of doubles. */
  public static ComplexArray split(DoubleBuffer re, DoubleBuffer im) {
    return ofParts(re, im);
  }

  /** Views two equally long buffers of floats. */
  public static ComplexArray split(FloatBuffer re, FloatBuffer im) {
    return ofParts(re, im);
  }

  /** Views an array of doubles in pairs. */
  public static ComplexArray interleaved(double[] parts) {
    return ofPairs(parts);
  }

  /** Views an array of floats in pairs. */
  public static ComplexArray interleaved(float[] parts) {
    return ofPairs(parts);
  }

  /** Views a buffer of doubles in pairs. */
  public static ComplexArray interleaved(DoubleBuffer parts) {
    return ofPairs(parts);
  }

  /** Views a buffer of floats in pairs. */
  public static ComplexArray interleaved(FloatBuffer parts) {
    return ofPairs(parts);
  }

  /** Returns the number of complex elements. */
  public int size() {
    return operand.size();
  }

  /** Views the elements from {@code from} up to, but not including, {@code to}. */
  public ComplexArray range(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return new ComplexArray(operand.range(from, to));
  }

  /** Returns the present value of an element. */
  public Complex get(int index) {
    Objects.checkIndex(index, size());
    return new Complex(operand.get(index, 0), operand.get(index, 1));
  }

  private static ComplexArray ofParts(Object re, Object im) {
    return new ComplexArray(Operand.split(Run.of(re, "re"), Run.of(im, "im")));
  }

  private static ComplexArray ofPairs(Object parts) {
    return new ComplexArray(Operand.interleaved(Run.of(parts, "parts")));
  }
}
