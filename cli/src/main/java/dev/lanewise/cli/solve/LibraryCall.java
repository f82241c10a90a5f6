package dev.lanewise.cli.solve;

import dev.lanewise.ArrayView;
import dev.lanewise.Flags;
import dev.lanewise.cli.input.Matrices;
import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.solve.MatrixOperation.Output;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.TridiagonalBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The arguments of one call of the library on a chunk, as views in the operation's precision. */
public final class LibraryCall {
  private final boolean floats;
  private final int count;
  private final List<Part> parts = new ArrayList<>();
  private final float[][] narrowParts;
  private final Flags flags;

  private LibraryCall(MatrixOperation operation, Matrices matrices) {
    floats = operation.floats();
    count = matrices.count();
    flags = Flags.allocate(count);
    for (Output output : operation.outputs()) {
      parts.add(room(output, matrices));
    }
    narrowParts = new float[parts.size()][];
  }

  /** Makes room for the whole results of matrices, and has {@code body} call the library. */
  public static ChunkResults run(
      MatrixOperation operation, Matrices matrices, Consumer<LibraryCall> body) {
    LibraryCall call = new LibraryCall(operation, matrices);
    body.accept(call);
    for (int p = 0; call.floats && p < call.parts.size(); p++) {
      widen(call.narrowParts[p], call.parts.get(p).values());
    }
    return new ChunkResults(call.parts, call.flags.toByteArray());
  }

  /** Returns a view of dense matrices, which are real or complex. */
  public ArrayView in(Matrices matrices) {
    if (matrices instanceof Complex z) {
      return input(z.a(), z.count(), z.rows(), z.columns(), 2);
    }
    Dense dense = (Dense) matrices;
    return input(dense.a(), dense.count(), dense.rows(), dense.columns());
  }

  /** Returns a view of the room for one part of the results. */
  public ArrayView out(int index) {
    Part part = parts.get(index);
    int[] each = part.shape(0);
    int[] shape = {part.values().length};
    if (part.isUniform()) {
      shape = new int[1 + each.length];
      shape[0] = count;
      System.arraycopy(each, 0, shape, 1, each.length);
    }
    if (!floats) {
      return ArrayView.of(part.values(), shape);
    }
    narrowParts[index] = new float[part.values().length];
    return ArrayView.of(narrowParts[index], shape);
  }

  /** Returns the call's flags. */
  public Flags flags() {
    return flags;
  }

  BidiagonalBatch bidiagonals(Bands bands) {
    ArrayView d = band(bands, bands.d(), 0);
    ArrayView e = band(bands, bands.e(), 1);
    return parts.get(0).isUniform()
        ? BidiagonalBatch.of(d, e)
        : BidiagonalBatch.ragged(bands.orders(), d, e);
  }

  TridiagonalBatch tridiagonals(Bands bands) {
    ArrayView d = band(bands, bands.d(), 0);
    ArrayView e = band(bands, bands.e(), 1);
    return parts.get(0).isUniform()
        ? TridiagonalBatch.of(d, e)
        : TridiagonalBatch.ragged(bands.orders(), d, e);
  }

  private ArrayView band(Bands bands, double[] numbers, int shorter) {
    return parts.get(0).isUniform()
        ? input(numbers, count, (count > 0 ? bands.orders()[0] : bands.order()) - shorter)
        : input(numbers, numbers.length);
  }

  private ArrayView input(double[] numbers, int... shape) {
    if (!floats) {
      return ArrayView.of(numbers, shape);
    }
    float[] narrow = new float[numbers.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) numbers[i];
    }
    return ArrayView.of(narrow, shape);
  }

  private static void widen(float[] narrow, double[] wide) {
    for (int i = 0; i < narrow.length; i++) {
      wide[i] = narrow[i];
    }
  }

  private Part room(Output output, Matrices matrices) {
    if (matrices instanceof Complex z) {
      return room(output, z.rows(), z.columns(), true);
    }
    if (matrices instanceof Dense dense) {
      return room(output, dense.rows(), dense.columns(), false);
    }
    Bands bands = (Bands) matrices;
    int[] orders = bands.orders();
    return bands.order() > 0
        ? room(output, bands.order(), bands.order(), false)
        : Part.ragged(count, i -> output.shape(orders[i], orders[i], orders[i], false));
  }

  private Part room(Output output, int m, int n, boolean complex) {
    return Part.uniform(count, output.shape(m, n, Math.min(m, n), complex));
  }
}
