package dev.lanewise.complex;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Views;
import dev.lanewise.internal.memory.View;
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
  /** It has the shape (size, 2). */
  final View view;

  private ComplexArray(View view) {
    this.view = view;
  }

  /** Views an array of the shape (size, 2), such as two fields of records. */
  public static ComplexArray of(ArrayView parts) {
    View view = Views.inside(parts, "parts");
    if (view.axes() != 2 || view.length(1) != 2) {
      throw new IllegalArgumentException("parts has the shape " + view + ", but needs (size, 2)");
    }
    return new ComplexArray(view);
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
    return view.count();
  }

  /** Views the elements from {@code from} up to, but not including, {@code to}. */
  public ComplexArray range(int from, int to) {
    return new ComplexArray(view.range(from, to));
  }

  /** Returns the present value of an element. */
  public Complex get(int index) {
    Objects.checkIndex(index, size());
    return new Complex(view.get(index, 0), view.get(index, 1));
  }

  private static ComplexArray ofParts(Object re, Object im) {
    View real = View.of(re, "re");
    View imaginary = View.of(im, "im");
    imaginary.requireCount(real.count(), "im");
    return new ComplexArray(View.ofColumns(real, imaginary));
  }

  private static ComplexArray ofPairs(Object parts) {
    View view = View.of(parts, "parts");
    if (view.count() % 2 != 0) {
      throw new IllegalArgumentException(
          "interleaved parts come in pairs, but there are " + view.count());
    }
    return new ComplexArray(view.shaped(view.count() / 2, 2));
  }
}
