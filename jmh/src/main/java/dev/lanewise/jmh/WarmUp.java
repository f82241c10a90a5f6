package dev.lanewise.jmh;

import dev.lanewise.testmatrices.internal.Allocation;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Waits for C2, which can take longer over many kernels than a fixed warm-up lasts. */
public final class WarmUp {
  private WarmUp() {}

  /** In our own trials, repeats a call until its lanes are compiled. */
  public static void untilCompiled(BenchmarkParams trial, Runnable call) {
    if (Notes.method(trial).startsWith("lanewise")) {
      Allocation.whenWarm(call);
    }
  }
}
