package dev.lanewise.internal.complex;

import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.flags.Results;

/** The argument or the result of a call: where in the caller's memory each element lies. */
public final class Operand implements Results {
  /** How the parts of the elements are arranged. */
  enum Layout {
    REAL,
    SPLIT,
    INTERLEAVED
  }

  final Layout layout;

  /** The real parts, or all parts if they are interleaved. */
  final Run first;

  /** The imaginary parts if they are split off, and else the first run again. */
  final Run second;

  private Operand(Layout layout, Run first, Run second) {
    this.layout = layout;
    this.first = first;
    this.second = second;
  }

  /** Returns real numbers. The run may be pointed elsewhere between calls. */
  public static Operand real(Run values) {
    return new Operand(Layout.REAL, values, values);
  }

  /** Returns complex numbers whose parts lie in two runs. */
  public static Operand split(Run re, Run im) {
    if (re.length() != im.length()) {
      throw new IllegalArgumentException(
          "re has " + re.length() + " elements, but im has " + im.length());
    }
    return new Operand(Layout.SPLIT, re, im);
  }

  /** Returns complex numbers whose parts alternate. */
  public static Operand interleaved(Run parts) {
    if (parts.length() % 2 != 0) {
      throw new IllegalArgumentException(
          "interleaved parts come in pairs, but there are " + parts.length());
    }
    return new Operand(Layout.INTERLEAVED, parts, parts);
  }

  /** Returns the number of elements. */
  public int size() {
    return first.length() / stride();
  }

  /** Returns the elements from {@code from} up to {@code to}, which must exist. */
  public Operand range(int from, int to) {
    int start = from * stride();
    int end = to * stride();
    return new Operand(layout, first.range(start, end), second.range(start, end));
  }

  /** Throws unless this operand can take the results for {@code in}. */
  public void requireOutputFor(Operand in) {
    if (size() != in.size()) {
      throw new IllegalArgumentException(
          "out has " + size() + " elements, but in has " + in.size());
    }
    if (first.isReadOnly() || second.isReadOnly()) {
      throw new IllegalArgumentException("out is read-only");
    }
    if (first.holdsFloats() && !in.first.holdsFloats()) {
      throw new IllegalArgumentException("out holds floats, but in holds doubles");
    }
    if (layout == Layout.SPLIT && first.overlaps(second)) {
      throw new IllegalArgumentException("the real and imaginary parts of out overlap");
    }
    if (in.straddles(first) || in.straddles(second)) {
      throw new IllegalArgumentException("out overlaps in, but not element for element");
    }
  }

  @Override
  public int parts(int index) {
    return layout == Layout.REAL ? 1 : 2;
  }

  @Override
  public double get(int index, int part) {
    return (part == 0 ? first : second).get(place(index, part));
  }

  @Override
  public void set(int index, int part, double value) {
    (part == 0 ? first : second).put(place(index, part), value);
  }

  boolean overlaps(Operand other) {
    return first.overlaps(other.first)
        || first.overlaps(other.second)
        || second.overlaps(other.first)
        || second.overlaps(other.second);
  }

  private boolean straddles(Run run) {
    return first.straddles(run) || second.straddles(run);
  }

  private int place(int index, int part) {
    return layout == Layout.INTERLEAVED ? 2 * index + part : index;
  }

  private int stride() {
    return layout == Layout.INTERLEAVED ? 2 : 1;
  }
}
