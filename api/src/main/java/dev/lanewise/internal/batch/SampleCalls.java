package dev.lanewise.internal.batch;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.call.SampleData;
import dev.lanewise.internal.call.Samples;
import dev.lanewise.internal.call.Shape;
import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.memory.Packing;
import dev.lanewise.internal.memory.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Makes the sample calls of any operation from its description, for warm-ups and trials. */
public final class SampleCalls implements Samples {
  private static final int[] ORDERS = {1, 2, 3, 4, 5, 8, 16, 21};

  /** One problem, and whole groups of lanes with a remainder. */
  private static final int[] COUNTS = {1, 8, 53};

  /** Rows and columns: tall and wide, on each side of the order where values go to dqds. */
  private static final int[][] RECTANGLES = {{5, 1}, {2, 3}, {6, 4}, {16, 17}};

  /** A sample has about this much scalar work, but keeps enough problems to fill some vectors. */
  private static final long NANOS = 500_000;

  private static final int ENOUGH = 19;

  private final Operation operation;
  private final boolean floats;

  private SampleCalls(Operation operation, boolean floats) {
    this.operation = operation.sampled;
    this.floats = floats;
  }

  /** Returns a new gate to an operation's lanes, or to those of its tiles of floats. */
  public static LaneGate gate(
      Operation operation, boolean floats, Backend backend, @Nullable Executor executor) {
    String name = floats ? operation.name + " float" : operation.name;
    return new LaneGate(backend, name, new SampleCalls(operation, floats), executor);
  }

  /** Compiles an operation on this thread, for all shapes and both precisions. */
  public static void warmUp(Operation operation, Backend backend) {
    gate(operation, false, backend, null).warmUp(shapes(operation));
    if (operation.tiles != null) {
      TileKernels tiles = operation.tiles.get();
      List<Shape> tiled = new ArrayList<>(shapes(operation));
      tiled.removeIf(shape -> !MatrixRoute.hasFloats(tiles, shape.rows(), shape.columns()));
      if (!tiled.isEmpty()) {
        gate(operation, true, backend, null).warmUp(tiled);
      }
    }
  }

  private static List<Shape> shapes(Operation operation) {
    if (operation.isElementwise()) {
      return List.of(new Shape(1, 1, Integer.MAX_VALUE), new Shape(1, 1, ENOUGH));
    }
    List<Shape> shapes = new ArrayList<>();
    boolean rectangles = !operation.square && operation.inputs.get(0).extent() == Extent.FULL;
    for (int count : COUNTS) {
      for (int n : ORDERS) {
        shapes.add(new Shape(n, n, count));
      }
      for (int k = 0; rectangles && k < RECTANGLES.length; k++) {
        shapes.add(new Shape(RECTANGLES[k][0], RECTANGLES[k][1], count));
      }
    }
    shapes.add(new Shape(operation.largeOrder, operation.largeOrder, 1));
    return shapes;
  }

  @Override
  public Runnable call(Backend backend, Shape wanted, boolean hard) {
    Shape shape = hard ? ragged(smaller(wanted)) : smaller(wanted);
    BatchShapes layout = BatchShapes.uniform(shape.rows(), shape.columns(), shape.count());
    List<Object> list = new ArrayList<>();
    for (Operation.Parameter input : operation.inputs) {
      double[] numbers = input(input.extent(), shape, hard, list.size());
      list.add(view(numbers, layout, input.extent(), hard, false));
    }
    for (Operation.Parameter output : operation.outputs) {
      double[] room = new ResultArray(layout, output.extent()).array;
      list.add(view(room, layout, output.extent(), hard, list.size() == operation.inputs.size()));
    }
    Object[] arguments = list.toArray();
    Driver driver = new Driver(operation, backend, Threads.of(1), new Counters());
    Flags flags = Flags.allocate(shape.count());
    return () -> {
      driver.begin().shape(layout).parameter(0.3);
      for (Object argument : arguments) {
        driver.with(argument);
      }
      driver.run(flags);
    };
  }

  /** A hard call has every kind of problem, and ends in the middle of a vector. */
  private static Shape ragged(Shape shape) {
    int count = shape.count() == 1 ? 1 : Math.max(shape.count(), SampleData.KINDS) | 1;
    return new Shape(shape.rows(), shape.columns(), count);
  }

  private Shape smaller(Shape shape) {
    if (operation.isElementwise()) {
      // More than two blocks, and no whole number of vectors.
      return new Shape(1, 1, Math.min(shape.count(), 2 * operation.block + 11));
    }
    int rows = Math.min(shape.rows(), operation.largeOrder);
    int columns = Math.min(shape.columns(), operation.largeOrder);
    long affordable = NANOS / Math.max(1, operation.nanos(rows, columns));
    long least = Math.max(rows, columns) == operation.largeOrder ? 1 : ENOUGH;
    long most = Math.min(Math.max(affordable, least), 2 * TileKernel.PROBLEMS + ENOUGH);
    return new Shape(rows, columns, (int) Math.min(shape.count(), most));
  }

  private static double[] input(Extent extent, Shape shape, boolean hard, int position) {
    int count = shape.count();
    int size = (int) extent.size(shape.rows(), shape.columns());
    return switch (extent) {
      case ELEMENT, PAIR -> {
        // A longer run of the same generator gives each operand other numbers.
        double[] x = SampleData.elements(count * size + position, hard);
        yield Arrays.copyOfRange(x, position, x.length);
      }
      case DIAGONAL, OFF_DIAGONAL -> SampleData.bands(count, size, hard);
      case COMPLEX, HERMITIAN -> complex(SampleData.matrices(shape, hard), shape.columns());
      default -> SampleData.matrices(shape, hard);
    };
  }

  /** Gives entries off the diagonal a phase, which keeps symmetric matrices Hermitian. */
  private static double[] complex(double[] real, int n) {
    double[] pairs = new double[2 * real.length];
    for (int k = 0; k < real.length; k++) {
      int side = Integer.signum(k / n % n - k % n);
      pairs[2 * k] = side == 0 ? real[k] : 0.8 * real[k];
      pairs[2 * k + 1] = 0.6 * side * real[k];
    }
    return pairs;
  }

  /** Moves the lower triangles of symmetric matrices to the front of their memory. */
  private static View packed(View flat, BatchShapes layout) {
    View full = flat.shaped(layout.shape(Extent.SYMMETRIC));
    int n = full.length(1);
    View packed = flat.shaped(full.count(), n * (n + 1) / 2).unpack(Packing.LOWER);
    for (int k = 0; k < flat.count(); k++) {
      packed.put(k / (n * n), k % (n * n), flat.get(k, 0));
    }
    return packed;
  }

  /** Between them, ordinary and hard calls take each layout that has lane code of its own. */
  private View view(
      double[] numbers, BatchShapes layout, Extent extent, boolean hard, boolean first) {
    Object memory = floats ? new float[numbers.length] : numbers;
    Memory.copy(numbers, 0, memory, 0, numbers.length);
    View flat = View.of(memory, "sample");
    int count = layout.count();
    if (hard ? floats && first : extent == Extent.PAIR) {
      View[] columns = new View[numbers.length / count];
      Arrays.setAll(columns, k -> flat.range(k * count, (k + 1) * count));
      return View.ofColumns(columns).reshape(layout.shape(extent));
    }
    return hard && extent == Extent.SYMMETRIC
        ? packed(flat, layout)
        : flat.shaped(layout.shape(extent));
  }
}
