package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Transposer;

/** An array of rows for lanes, and the index from which its vectors are aligned. */
final class AlignedRows {
  /** The origin is always below this. */
  private static final int SLACK = 16;

  final double[] cells;
  int origin;
  private final KernelChoice<Transposer> aligner =
      new KernelChoice<>(Transposer.class, new Transposer());

  AlignedRows(int size) {
    cells = new double[size + SLACK];
  }

  /** Chooses the origin for work on so many entries. The rows' contents are lost. */
  void align(boolean lanes, long entries) {
    origin = aligner.get(lanes).alignedStart(cells, entries);
  }
}
