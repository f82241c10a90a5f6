package dev.lanewise.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LateLanesTest {
  private static final int CHUNK = 100;

  @Test
  void aBatchThatEndsBeforeLanesWouldPayStaysScalar() {
    assertEquals(25, scalarChunks(25, CHUNK, true));
  }

  @Test
  void aLongBatchTurnsToLanesAsSoonAsItsPaceIsKnown() {
    assertEquals(3, scalarChunks(100, CHUNK, true));
  }

  @Test
  void aBatchOfUnknownLengthIsJudgedByItsPast() {
    assertEquals(30, scalarChunks(100, CHUNK, false));
  }

  @Test
  void fewLargeProblemsAreLeftToTheLibrary() {
    assertEquals(0, scalarChunks(25, 1, true));
  }

  /** Returns how many chunks run in scalar code, if each takes a tenth of a second there. */
  private static int scalarChunks(int chunks, int size, boolean known) {
    AtomicInteger scalar = new AtomicInteger();
    AtomicInteger best = new AtomicInteger();
    long count = known ? (long) chunks * size : 0;
    LateLanes<AtomicInteger> lanes =
        new LateLanes<>(List.of(scalar, best), count, 2, () -> scalar.get() * 100_000_000L);
    for (int i = 0; i < chunks; i++) {
      lanes.solve(
          size,
          calls -> {
            calls.incrementAndGet();
            return new Results(List.of(), new byte[size]);
          });
    }
    assertEquals(chunks, scalar.get() + best.get());
    return scalar.get();
  }
}
