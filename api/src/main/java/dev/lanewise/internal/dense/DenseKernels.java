package dev.lanewise.internal.dense;

import dev.lanewise.internal.batch.Transposer;
import dev.lanewise.internal.runtime.Engines;

/**
 * The steps of a decomposition, all scalar or all in lanes. A step that takes the array, or the
 * start of a record, works on one group of problems. The others work on all groups, which take
 * turns so that their square roots and divisions overlap.
 *
 * <p>A problem goes through the steps that its neighbours need as exact identities, which can
 * change nothing but the sign of a zero. No step looks at that sign, and every result drops it.
 */
record DenseKernels(
    int width,
    Transposer transposer,
    EntrySteps cells,
    Householder householder,
    QrShift shift,
    QrSweep sweep,
    VectorBlock block) {
  static DenseKernels scalar() {
    return new DenseKernels(
        1,
        Transposer.of(false),
        new EntrySteps(),
        new Householder(),
        new QrShift(),
        new QrSweep(),
        new UnrolledVectorBlock());
  }

  static DenseKernels lanes() {
    return new DenseKernels(
        Engines.lanes(),
        Transposer.of(true),
        Engines.kernel(EntrySteps.class),
        Engines.kernel(Householder.class),
        Engines.kernel(QrShift.class),
        Engines.kernel(QrSweep.class),
        Engines.kernel(VectorBlock.class));
  }
}
