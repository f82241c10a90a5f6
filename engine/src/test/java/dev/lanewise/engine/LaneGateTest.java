package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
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
}
