package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Driver;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.batch.Problems;
import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.batch.Threads;
import dev.lanewise.internal.call.LaneGate;
import org.junit.jupiter.api.Test;

class LaneGateTest {
  @Test
  void theBestBackendWaitsForWorkThatRepaysCompiling() {
    LaneGate gate = new LaneGate(Backend.best());
    assertFalse(gate.admits(1_000_000));
    assertTrue(gate.admits(Long.MAX_VALUE));
    assertTrue(gate.admits(1));
  }

  @Test
  void aWarmUpOrTheVectorBackendOpensAtOnce() {
    LaneGate warmed = new LaneGate(Backend.best());
    warmed.open();
    assertTrue(warmed.admits(1));
    assertTrue(new LaneGate(Backend.vector()).admits(1));
  }

  @Test
  void theScalarBackendNeverOpens() {
    LaneGate gate = new LaneGate(Backend.scalar());
    gate.open();
    assertFalse(gate.admits(Long.MAX_VALUE));
  }

  @Test
  void onlyCallsThatTheKernelWouldPutInLanesCountAsWork() {
    assertFalse(manyCallsOpenTheGate(Spy.FEWEST - 1));
    assertTrue(manyCallsOpenTheGate(Spy.FEWEST));
  }

  /** Makes calls on small problems, which the driver takes for a second of work or more. */
  private static boolean manyCallsOpenTheGate(int count) {
    int n = 50;
    Spy kernel = new Spy();
    Operation operation = new Operation(Operation.Output.VALUES, false, () -> kernel);
    Driver driver = new Driver(operation, Backend.best(), Threads.of(1), new Counters());
    Problems problems = Problems.dense(n, n, Run.of(new double[count * n * n], "a"));
    double[] values = new double[count * n];
    for (int call = 0; call < 20_000; call++) {
      driver.values().set(values, "values");
      driver.run(problems, Flags.allocate(count));
    }
    return kernel.lanes;
  }

  private static final class Spy implements BatchKernel {
    static final int FEWEST = 2;
    boolean lanes;

    @Override
    public void solve(Chunk chunk) {
      lanes = chunk.lanes;
    }

    @Override
    public int fewestForLanes() {
      return FEWEST;
    }
  }
}
