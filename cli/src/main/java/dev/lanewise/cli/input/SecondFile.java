package dev.lanewise.cli.input;

import dev.lanewise.cli.input.Chunks.Chunk;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.input.Matrices.ThreeDiagonals;
import dev.lanewise.cli.npy.NpyHeader;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The second operands of a command, such as mass matrices, handed out in step with the first file.
 * It holds one for each problem, or a single one for them all.
 */
public final class SecondFile {
  private final String name;
  private final InputFile input;
  private @Nullable Chunks<?> chunks;
  private Step<Optional<double[]>> reader = Optional::empty;
  private double[] numbers = {};
  private int position;
  private int size;
  private int rows;
  private int columns;
  private boolean complex;
  private boolean shared;

  /** Something that reads the file. */
  public interface Step<T> {
    /** Does it. */
    T run() throws IOException;
  }

  /** Takes an opened file, which {@link #readElements} or {@link #readMatrices} then starts on. */
  public SecondFile(String name, InputFile input) {
    this.name = name;
    this.input = input;
  }

  /** Runs a step, and names the given file in any refusal. */
  public static <T> T blaming(String name, Step<T> step) {
    try {
      return step.run();
    } catch (BadInput e) {
      String cause = String.valueOf(e.getMessage());
      throw new Refusal(
          name, cause.replace(Archives.CHOOSE, "; a second file must hold one array"));
    } catch (IOException e) {
      throw new Refusal(name, e);
    }
  }

  /** Reads the file as complex elements. */
  public SecondFile readElements() {
    size = 2;
    return start(blaming(name, () -> input.elements(true)), z -> z);
  }

  /** Hands over all complex elements, for a command whose first file holds a single one. */
  public Chunks<double[]> allElements() {
    Chunks<double[]> source = blaming(name, () -> input.elements(true));
    return new Chunks<>() {
      @Override
      public @Nullable Chunk<double[]> next() {
        return blaming(name, () -> Optional.ofNullable(source.next())).orElse(null);
      }

      @Override
      public long[] shape() {
        return source.shape();
      }
    };
  }

  /** Reads the file as real or complex matrices, or as rows of symmetric tridiagonal ones. */
  public SecondFile readMatrices(Budget budget, boolean bands) {
    return start(
        blaming(name, () -> bands ? input.bands(budget) : input.matrices(budget, true)),
        matrices -> entries(matrices, budget));
  }

  private <T> SecondFile start(Chunks<T> source, Function<T, double[]> flatten) {
    chunks = source;
    reader = () -> Optional.ofNullable(source.next()).map(Chunk::problems).map(flatten);
    fill();
    shared = numbers.length == size && !fill();
    return this;
  }

  private double[] entries(Matrices matrices, Budget budget) {
    if (matrices instanceof Complex z) {
      complex = true;
      return shaped(z.rows(), z.columns(), z.a());
    }
    Dense dense;
    if (matrices instanceof Bands bands) {
      dense = bands.dense(budget);
    } else if (matrices instanceof ThreeDiagonals three) {
      dense = three.dense(budget);
    } else {
      dense = (Dense) matrices;
    }
    return shaped(dense.rows(), dense.columns(), dense.a());
  }

  private double[] shaped(int m, int n, double[] entries) {
    if (size > 0 && m != rows) {
      throw new BadInput("the matrices must have one order");
    }
    rows = m;
    columns = n;
    size = (complex ? 2 : 1) * m * n;
    return entries;
  }

  /** Appends a chunk to the numbers that are left, and tells whether there was one. */
  private boolean fill() {
    double[] more = blaming(name, reader).orElse(null);
    if (more == null) {
      return false;
    }
    int left = numbers.length - position;
    numbers = Arrays.copyOfRange(numbers, position, numbers.length + more.length);
    System.arraycopy(more, 0, numbers, left, more.length);
    position = 0;
    return true;
  }

  /** Returns the file's name, for messages. */
  public String name() {
    return name;
  }

  /** Returns the file, which knows its precision. */
  public InputFile input() {
    return input;
  }

  /** Tells whether the file holds one operand for all problems. */
  public boolean isShared() {
    return shared;
  }

  /** Tells whether the matrices are complex. */
  public boolean isComplex() {
    return complex;
  }

  /** Returns the numbers of the next operands. A shared one is repeated. */
  public double[] take(int count) {
    double[] taken = new double[count * size];
    if (shared) {
      for (int i = 0; i < count; i++) {
        System.arraycopy(numbers, 0, taken, i * size, size);
      }
      return taken;
    }
    while (numbers.length - position < taken.length) {
      if (!fill()) {
        throw new Refusal(
            name, "holds fewer problems than the first file; expected as many, or one");
      }
    }
    System.arraycopy(numbers, position, taken, 0, taken.length);
    position += taken.length;
    return taken;
  }

  /** Returns the next matrices, {@link Dense} or {@link Complex}, which must be of order n. */
  public Matrices takeMatrices(int count, int n) {
    if (rows != n || columns != n) {
      throw new Refusal(name, "the matrix is " + rows + " x " + columns + "; expected order " + n);
    }
    return complex ? new Complex(n, n, take(count)) : new Dense(n, n, take(count));
  }

  /** Refuses a file whose problems do not lie along the same axes as those of the first. */
  public void finish(long[] leading) {
    if (shared || chunks == null) {
      return;
    }
    if (position < numbers.length || fill()) {
      throw new Refusal(name, "holds more problems than the first file; expected as many, or one");
    }
    if (!Arrays.equals(squeezed(chunks.shape()), squeezed(leading))) {
      String shapes =
          NpyHeader.tuple(chunks.shape()) + ", but the first file's " + NpyHeader.tuple(leading);
      throw new Refusal(name, "the problems have the shape " + shapes);
    }
  }

  private static long[] squeezed(long[] shape) {
    return Arrays.stream(shape).filter(axis -> axis != 1).toArray();
  }
}
