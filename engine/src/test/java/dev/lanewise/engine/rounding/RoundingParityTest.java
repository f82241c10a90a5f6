package dev.lanewise.engine.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.engine.Parity;
import dev.lanewise.rounding.Augmented;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("parity")
class RoundingParityTest {
  private static final int COUNT = 203;
  private static final List<Rounding> ALL =
      RoundingWorkload.OPTIONS.stream()
          .flatMap(base -> List.of(Mode.values()).stream().map(base::withMode))
          .toList();

  /**
   * A rounder's random numbers move on, so the compiled lanes are compared on new rounders. On ARM,
   * JDK 17 boxes these lanes.
   */
  @Test
  void compiledLanesGiveThePinnedBitsAndFlags() {
    assertEquals(
        "c11f9f78794ba2c4",
        Parity.check(RoundingParityTest::augmentedAfterAllRounders, Parity.ARM));
    List<double[]> scalar = results(Backend.scalar());
    Parity.assertSameBits(scalar, results(Backend.vector()));
    assertEquals("691732ab1f89bb18", Parity.digest(scalar));
  }

  private static Parity.Call augmentedAfterAllRounders(Backend backend) {
    RoundingWorkload workload = new RoundingWorkload(COUNT);
    Rounder[] rounders =
        ALL.stream().map(options -> Rounder.create(options, backend)).toArray(Rounder[]::new);
    Augmented augmented = Augmented.create(backend);
    RoundingWorkload last = new RoundingWorkload(COUNT);
    Runnable run =
        () -> {
          for (Rounder rounder : rounders) {
            workload.run(rounder);
          }
          last.run(augmented);
        };
    return new Parity.Call(run, List.of(last.record));
  }

  private static List<double[]> results(Backend backend) {
    List<double[]> results = new ArrayList<>();
    RoundingWorkload workload = new RoundingWorkload(1203);
    for (Rounding options : ALL) {
      workload.run(Rounder.create(options, backend));
      results.add(workload.record.clone());
    }
    return results;
  }
}
