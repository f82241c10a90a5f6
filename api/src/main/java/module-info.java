/** Lanewise's public types, scalar fast paths and handlers: a complete library on its own. */
@SuppressWarnings("module") // The engine, which sees the kernel interfaces, is compiled later.
module dev.lanewise.api {
  requires static org.jspecify;
  requires jdk.management;
  requires org.eclipse.collections.api;
  requires org.eclipse.collections.impl;

  exports dev.lanewise;
  exports dev.lanewise.complex;
  exports dev.lanewise.factor;
  exports dev.lanewise.matrix;
  exports dev.lanewise.rounding;
  exports dev.lanewise.internal.arithmetic to
      dev.lanewise.engine;
  exports dev.lanewise.internal.batch to
      dev.lanewise.engine;
  exports dev.lanewise.internal.complex to
      dev.lanewise.engine;
  exports dev.lanewise.internal.dense to
      dev.lanewise.engine;
  exports dev.lanewise.internal.dqds to
      dev.lanewise.engine;
  exports dev.lanewise.internal.fixed to
      dev.lanewise.engine;
  exports dev.lanewise.internal.flags to
      dev.lanewise.engine;
  exports dev.lanewise.internal.functions to
      dev.lanewise.engine;
  exports dev.lanewise.internal.graded to
      dev.lanewise.engine;
  exports dev.lanewise.internal.hermitian to
      dev.lanewise.engine;
  exports dev.lanewise.internal.interleaved to
      dev.lanewise.engine;
  exports dev.lanewise.internal.mr3 to
      dev.lanewise.engine;
  exports dev.lanewise.internal.orthogonal to
      dev.lanewise.engine;
  exports dev.lanewise.internal.rounding to
      dev.lanewise.engine;
  exports dev.lanewise.internal.runtime to
      dev.lanewise.engine;

  uses dev.lanewise.internal.runtime.Engine;
}
