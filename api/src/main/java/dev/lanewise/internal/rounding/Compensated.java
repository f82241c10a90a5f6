package dev.lanewise.internal.rounding;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sums that collect the exact error of every step, and add those in at the end. Term i goes to
 * stripe i mod 64 whatever the vector width, which fixes the order of the additions.
 */
public final class Compensated {
  /** Enough independent sums to hide an addition's latency in the widest vectors. */
  public static final int STRIPES = 64;

  /** Scaled by this, 2^31 doubles cannot overflow a sum. */
  private static final double SUM_SCALE = 0x1p-33;

  /** With both factors scaled by this, neither can 2^31 products. */
  private static final double FACTOR_SCALE = 0x1p-530;

  private final Arguments arguments = new Arguments(false);
  private final Route sumRoute;
  private final Route dotRoute;
  private final Single single = new Single();
  private final double[] sums = new double[STRIPES];
  private final double[] errors = new double[STRIPES];

  /** Makes the workspace. */
  public Compensated(Backend backend) {
    sumRoute = new Route(backend);
    dotRoute = new Route(backend);
  }

  /** Lets all later calls use lanes. */
  public void open() {
    sumRoute.open();
    dotRoute.open();
  }

  /** Adds up x, or the products of x and y. Both are arrays or buffers. */
  public double sum(boolean products, Object x, Object y, Flags flags) {
    try {
      arguments.inputs(x, y, x);
      arguments.y.requireLength(arguments.length());
      FlagSink sink = FlagAccess.open(flags, 1);
      double sum = total(products, 1, (products ? dotRoute : sumRoute).choose(arguments.length()));
      return Double.isFinite(sum) ? single.finish(sum, 0, sink) : handle(products, sink);
    } finally {
      arguments.release();
    }
  }

  /** Tells terms that are not finite from an overflow, and that from one on the way only. */
  private double handle(boolean products, FlagSink flags) {
    double special = 0;
    boolean fromNaN = false;
    for (int i = 0; i < arguments.length(); i++) {
      Interrupts.check();
      double x = arguments.x.run.get(i);
      double y = products ? arguments.y.run.get(i) : 1;
      special += Double.isFinite(x) && Double.isFinite(y) ? 0 : x * y;
      fromNaN |= Double.isNaN(x) || Double.isNaN(y);
    }
    if (special != 0) {
      return single.finish(
          special, Double.isNaN(special) && !fromNaN ? FlagBits.INVALID : 0, flags);
    }
    double scale = products ? FACTOR_SCALE : SUM_SCALE;
    double sum = total(products, scale, null) / scale / (products ? scale : 1);
    return single.finish(sum, Double.isFinite(sum) ? 0 : FlagBits.OVERFLOW, flags);
  }

  private double total(boolean products, double scale, @Nullable RoundingKernels lanes) {
    Block block = arguments.block;
    int used = Math.min(STRIPES, arguments.length());
    Arrays.fill(sums, 0, used, 0);
    Arrays.fill(errors, 0, used, 0);
    for (int from = 0; from < arguments.length(); from += block.count) {
      arguments.load(products ? 2 : 1, from);
      int whole = 0;
      if (lanes != null) {
        whole = block.count & -STRIPES;
        lanes.accumulate(products, block, whole, sums, errors);
      }
      for (int i = whole; i < block.count; i++) {
        double x = block.x.array[block.x.offset + i] * scale;
        if (products) {
          double y = block.y.array[block.y.offset + i] * scale;
          add(i % STRIPES, x * y, ErrorFree.productError(x, y, x * y));
        } else {
          add(i % STRIPES, x, 0);
        }
      }
    }
    for (int stripe = 1; stripe < used; stripe++) {
      add(0, sums[stripe], errors[stripe]);
    }
    return used == 0 ? 0 : sums[0] + errors[0];
  }

  private void add(int stripe, double term, double termError) {
    double sum = sums[stripe] + term;
    errors[stripe] += ErrorFree.sumError(sums[stripe], term, sum) + termError;
    sums[stripe] = sum;
  }
}
