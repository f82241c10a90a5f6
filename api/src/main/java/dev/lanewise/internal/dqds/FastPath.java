package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.BandGroup.FACTOR;
import static dev.lanewise.internal.dqds.BandGroup.SIZE;
import static dev.lanewise.internal.dqds.BandGroup.VALUES;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.runtime.Interrupts;

/** Takes short problems to {@link FastDqds}, or tridiagonals to {@link RootFreeQr}, and back. */
final class FastPath {
  /** Longer bands go to the {@link SpectrumSlicer}, which needs no batch to fill its lanes. */
  static final int LONGEST = 96;

  /** The mark, in a flag byte, of a problem that the fast path cannot vouch for. */
  static final byte FOR_HANDLER = -1;

  private static final double QD_SCALE = Math.scalb(1.0, FastDqds.QD_EXPONENT);

  private final BandKind kind;
  private final BandGroup group = new BandGroup();
  private final DeflationLog log = new DeflationLog(group);
  private final BandView view = new BandView();
  private final KernelChoice<GroupKernels> steps =
      new KernelChoice<>(GroupKernels.class, new GroupKernels());
  private final KernelChoice<FastDqds> dqds =
      new KernelChoice<>(FastDqds.class, new UnrolledFastDqds());
  private final KernelChoice<RootFreeQr> qr =
      new KernelChoice<>(RootFreeQr.class, new UnrolledRootFreeQr());

  FastPath(BandKind kind) {
    this.kind = kind;
  }

  /** Writes the values of all problems of a chunk, and flags each 0 or {@link #FOR_HANDLER}. */
  void solve(Chunk chunk, boolean lanes) {
    int size = lanes ? SIZE : BandGroup.CHAINS;
    GroupKernels kernels = steps.get(lanes);
    for (int first = 0; first < chunk.count; first += size) {
      Interrupts.check();
      int count = Math.min(size, chunk.count - first);
      group.read(chunk.entries, chunk.offDiagonal, first, count, lanes);
      prepare(kernels);
      if (kind == BandKind.TRIDIAGONAL) {
        qr.get(lanes).solve(group, log, kernels, chunk.counters);
      } else {
        dqds.get(lanes).solve(group, log, kernels, chunk.counters);
      }
      sort(kernels);
      for (int i = 0; i < count; i++) {
        chunk.flag(first + i, vouch(chunk, first + i, group.origin + i) ? 0 : FOR_HANDLER);
      }
      kernels.unscale(group.z, group.origin, group.end, group.n, kind == BandKind.BIDIAGONAL);
      group.write(chunk.values, first, kind != BandKind.BIDIAGONAL);
    }
  }

  /** Scales the bands. The least norms are those for which factors and results are all normal. */
  private void prepare(GroupKernels kernels) {
    double[] z = group.z;
    int origin = group.origin;
    int end = group.end;
    int bottom = group.bottom;
    switch (kind) {
      case BIDIAGONAL -> {
        kernels.chooseFactors(z, origin, end, bottom, Math.sqrt(QD_SCALE), 0x1p-580);
        kernels.square(z, origin, end, bottom, /* both= */ true, FastDqds.LEAST_E);
        kernels.flip(z, origin, end, bottom);
      }
      case QD -> {
        kernels.chooseFactors(z, origin, end, bottom, QD_SCALE, 0x1p-220);
        kernels.scale(z, origin, end, bottom);
        kernels.flip(z, origin, end, bottom);
      }
      case TRIDIAGONAL -> {
        kernels.chooseFactors(z, origin, end, bottom, 1, 0x1p-580);
        kernels.square(z, origin, end, bottom, /* both= */ false, RootFreeQr.LEAST_SQUARE);
      }
    }
  }

  /** Puts each lane's values in descending order, by a network whose steps depend on n alone. */
  private void sort(GroupKernels kernels) {
    int top = Integer.highestOneBit(group.n - 1);
    for (int p = top; p > 0; p /= 2) {
      order(kernels, p, 0, p);
      for (int q = top; q > p; q /= 2) {
        order(kernels, p, p, q - p);
      }
    }
  }

  /** Orders each value i against the one {@code distance} after it, if i & p is {@code bit}. */
  private void order(GroupKernels kernels, int p, int bit, int distance) {
    for (int i = bit; i + distance < group.n; i = ((i + 1) & p) == bit ? i + 1 : i + 1 + p) {
      kernels.order(group.z, group.origin, group.end, i, i + distance);
    }
  }

  /** Tells whether a lane has finished, with no value out of range but its exact zeros. */
  private boolean vouch(Chunk chunk, int problem, int lane) {
    double[] z = group.z;
    int least = VALUES + (group.n - 1) * SIZE + lane;
    if (z[FACTOR + lane] == 0) {
      return false;
    }
    if (kind == BandKind.TRIDIAGONAL || z[least] >= FastDqds.LEAST_EIGENVALUE) {
      return true;
    }
    view.view(chunk.entries, chunk.offDiagonal, problem, 0, group.n);
    int zeros = view.nullity();
    view.clear();
    for (; zeros > 0; zeros--, least -= SIZE) {
      z[least] = 0;
    }
    return z[least] >= FastDqds.LEAST_EIGENVALUE;
  }
}
