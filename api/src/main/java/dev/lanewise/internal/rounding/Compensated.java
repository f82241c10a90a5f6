package dev.lanewise.internal.rounding;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.call.SampleData;
import dev.lanewise.internal.call.Shape;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.memory.View;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Sums that collect the exact error of every step, and add those in at the end. Term i goes to
 * stripe i mod 64 whatever the vector width, which fixes the order of the additions.
 */
public final class Compensated {
  /** Enough independent sums to hide an addition's latency in the widest vectors. */
  static final int STRIPES = 64;

  /** Scaled by this, 2^31 doubles cannot overflow a sum. */
  private static final double SUM_SCALE = 0x1p-33;

  /** With both factors scaled by this, neither can 2^31 products. */
  private static final double FACTOR_SCALE = 0x1p-530;

  private static final Shape SAMPLE = new Shape(1, 1, 2 * ElementBlock.CAPACITY + 11);

  private final ProductOperands terms = new ProductOperands();
  private final ElementBlock block = new ElementBlock();
  private final double[][] copies = {{}, {}};
  private final LaneGate gate;
  private final SingleResult single = new SingleResult();
  private final double[] sums = new double[STRIPES];
  private final double[] errors = new double[STRIPES];

  /** Makes the workspace. */
  public Compensated(Backend backend, @Nullable Executor executor) {
    gate = new LaneGate(backend, "compensated sums", Compensated::sample, executor);
  }

  private static Runnable sample(Backend backend, Shape shape, boolean hard) {
    Compensated own = new Compensated(backend, null);
    double[] x = SampleData.elements(Math.min(shape.count(), SAMPLE.count()), hard);
    Flags flags = Flags.allocate(1);
    return () -> {
      own.sum(false, x, x, flags);
      own.sum(true, x, x, flags);
    };
  }

  /** Runs both sums on samples until they are compiled. */
  public void warmUp() {
    gate.warmUp(List.of(SAMPLE));
  }

  /** Adds up x, or the products of x and y. Both are arrays or buffers. */
  public double sum(boolean products, Object x, Object y, Flags flags) {
    try {
      terms.point(x, y);
      FlagSink sink = FlagAccess.open(flags, 1);
      double sum = total(products, 1);
      return Double.isFinite(sum) ? single.finish(sum, 0, sink) : handle(products, sink);
    } finally {
      terms.clear();
      block.x.array = copies[0];
      block.y.array = copies[1];
    }
  }

  /** Tells terms that are not finite from an overflow, and that from one on the way only. */
  private double handle(boolean products, FlagSink flags) {
    double special = 0;
    boolean fromNaN = false;
    for (int i = 0; i < terms.x.count(); i++) {
      Interrupts.check();
      double x = terms.x.get(i, 0);
      double y = products ? terms.y.get(i, 0) : 1;
      special += Double.isFinite(x) && Double.isFinite(y) ? 0 : x * y;
      fromNaN |= Double.isNaN(x) || Double.isNaN(y);
    }
    if (special != 0) {
      return single.finish(
          special, Double.isNaN(special) && !fromNaN ? FlagBits.INVALID : 0, flags);
    }
    double scale = products ? FACTOR_SCALE : SUM_SCALE;
    double sum = total(products, scale) / scale / (products ? scale : 1);
    return single.finish(sum, Double.isFinite(sum) ? 0 : FlagBits.OVERFLOW, flags);
  }

  private double total(boolean products, double scale) {
    int length = terms.x.count();
    int used = Math.min(STRIPES, length);
    Arrays.fill(sums, 0, used, 0);
    Arrays.fill(errors, 0, used, 0);
    for (int from = 0; from < length; from += block.count) {
      Interrupts.check();
      int count = Math.min(ElementBlock.CAPACITY, length - from);
      boolean suits = count >= STRIPES;
      block.begin(count, suits && gate.enter(1, 1, length, (long) count * ElementBlock.NANOS_EACH));
      load(terms.x, from, block.x, 0, scale);
      if (products) {
        load(terms.y, from, block.y, 1, scale);
      }
      int whole = 0;
      if (block.lanes != null) {
        whole = count & -STRIPES;
        accumulate(block.loops(), products, 0, whole);
        gate.leave();
      }
      accumulate(ElementBlock.SCALAR_LOOPS, products, whole, count);
    }
    for (int stripe = 1; stripe < used; stripe++) {
      add(sums, errors, 0, sums[stripe], errors[stripe]);
    }
    return used == 0 ? 0 : sums[0] + errors[0];
  }

  private void accumulate(RoundingLoops loops, boolean products, int from, int to) {
    if (products) {
      loops.dot(block, sums, errors, from, to);
    } else {
      loops.sum(block, sums, errors, from, to);
    }
  }

  private void load(View view, int from, Slot slot, int copy, double scale) {
    if (scale == 1 && view.memory() instanceof double[] doubles) {
      slot.set(doubles, view.offset() + from, 1);
    } else {
      copies[copy] = copies[copy].length == 0 ? new double[ElementBlock.CAPACITY] : copies[copy];
      slot.set(copies[copy], 0, 1);
      Memory.copy(view.memory(), view.offset() + from, slot.array, 0, block.count);
      for (int i = 0; scale != 1 && i < block.count; i++) {
        slot.array[i] *= scale;
      }
    }
  }

  static void add(double[] sums, double[] errors, int stripe, double term, double termError) {
    double sum = sums[stripe] + term;
    errors[stripe] += ErrorFree.sumError(sums[stripe], term, sum) + termError;
    sums[stripe] = sum;
  }
}
