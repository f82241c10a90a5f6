package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.ComplexKernels.BLOCK;

import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.complex.Operand.Layout;

/** Part of an operand as two rows of doubles, which is the form that the lane kernels take. */
final class Block {
  final Row re = new Row();
  final Row im = new Row();

  /** Holds interleaved parts that do not lie in an array of doubles. */
  private final double[] staged = new double[2 * BLOCK];

  private final ComplexKernels kernels;
  private boolean borrowed;

  Block(ComplexKernels kernels) {
    this.kernels = kernels;
  }

  /** Works on the operand's own memory if that is made of rows, which saves all copying. */
  void borrow(Operand operand, int from) {
    borrowed =
        operand.layout != Layout.INTERLEAVED
            && re.borrow(operand.first, from)
            && (operand.layout == Layout.REAL || im.borrow(operand.second, from));
    if (!borrowed) {
      release();
    }
  }

  void release() {
    borrowed = false;
    re.release();
    im.release();
  }

  void read(Operand source, int from, int count) {
    if (source.layout == Layout.INTERLEAVED) {
      readPairs(source.first, from, count);
    } else if (!borrowed) {
      source.first.read(from, re.own, 0, count);
      source.second.read(from, im.own, 0, count);
    }
  }

  void write(Operand target, int from, int count) {
    if (target.layout == Layout.INTERLEAVED) {
      writePairs(target.first, from, count);
    } else if (!borrowed) {
      target.first.write(from, re.own, count);
      if (target.layout == Layout.SPLIT) {
        target.second.write(from, im.own, count);
      }
    }
  }

  private void readPairs(Run source, int from, int count) {
    double[] pairs = source.doublesOr(staged);
    int offset = pairs == staged ? 0 : source.offset() + 2 * from;
    if (pairs == staged) {
      source.read(2 * from, staged, 0, 2 * count);
    }
    for (int i = kernels.deinterleave(pairs, offset, re.own, im.own, count); i < count; i++) {
      re.own[i] = pairs[offset + 2 * i];
      im.own[i] = pairs[offset + 2 * i + 1];
    }
  }

  private void writePairs(Run target, int from, int count) {
    double[] pairs = target.doublesOr(staged);
    int offset = pairs == staged ? 0 : target.offset() + 2 * from;
    for (int i = kernels.interleave(re.own, im.own, pairs, offset, count); i < count; i++) {
      pairs[offset + 2 * i] = re.own[i];
      pairs[offset + 2 * i + 1] = im.own[i];
    }
    if (pairs == staged) {
      target.write(2 * from, staged, 2 * count);
    }
  }
}
