package dev.lanewise.internal.mr3;

/**
 * The steps of MR³ that carry many shifts of one matrix at once, as independent chains that hide
 * the divider's latency. Each class of steps is scalar code, which its lane twin overrides.
 */
public class Mr3Kernels {
  /** The number of shifts in a vector. */
  final int lanes;

  final Stationary stationary;
  final Tally tally;
  final Progressive progressive;
  final Twisted twisted;

  /** Gathers the scalar steps. */
  Mr3Kernels() {
    this(1, new Stationary(), new Tally(), new Progressive(), new Twisted());
  }

  /** Gathers the steps of one width. */
  protected Mr3Kernels(
      int lanes, Stationary stationary, Tally tally, Progressive progressive, Twisted twisted) {
    this.lanes = lanes;
    this.stationary = stationary;
    this.tally = tally;
    this.progressive = progressive;
    this.twisted = twisted;
  }
}
