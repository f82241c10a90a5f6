package dev.lanewise.engine.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.rounding.Augmented;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("parity")
class RoundingParityTest {
  @Test
  void lanesGiveTheScalarBitsAndFlagsOnEveryJdk() {
    Workload workload = new Workload(203);
    long digest = workload.run(Augmented.create(Backend.scalar()));
    assertEquals(digest, workload.run(Augmented.create(Backend.vector())));
    for (Rounding base : Workload.OPTIONS) {
      for (Mode mode : Mode.values()) {
        Rounding options = base.withMode(mode);
        long scalar = workload.run(Rounder.create(options, Backend.scalar()));
        assertEquals(
            scalar, workload.run(Rounder.create(options, Backend.vector())), options::toString);
        digest = 31 * digest + scalar;
      }
    }
    assertEquals(3467675746193326154L, digest);
  }
}
