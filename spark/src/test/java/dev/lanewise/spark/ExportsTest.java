package dev.lanewise.spark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.testmatrices.internal.Exports;
import org.junit.jupiter.api.Test;

class ExportsTest {
  @Test
  void theApiIsAsListed() throws Exception {
    String changes = Exports.changes();
    assertTrue(changes.isEmpty(), changes);
  }
}
