package dev.lanewise.internal.call;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import org.junit.jupiter.api.Test;

/** This module's tests run without the engine. */
class LaneGateTest {
  @Test
  void withoutTheEngineNoWorkOpensTheGate() {
    assertTrue(Backend.best().fallbackReason().orElseThrow().startsWith("no engine"));
    assertThrows(IllegalStateException.class, Backend::vector);
    LaneGate gate = new LaneGate(Backend.best(), "test", (backend, shape, hard) -> () -> {}, null);
    assertFalse(gate.enter(3, 3, 100, Long.MAX_VALUE));
  }
}
