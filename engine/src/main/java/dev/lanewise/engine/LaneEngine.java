package dev.lanewise.engine;

import dev.lanewise.engine.generated.LaneKernels;
import dev.lanewise.engine.lanes.LaneTransposer;
import dev.lanewise.engine.lanes.Lanes;
import dev.lanewise.engine.rounding.LaneRoundingKernels;
import dev.lanewise.internal.batch.Transposer;
import dev.lanewise.internal.rounding.RoundingKernels;
import dev.lanewise.internal.runtime.Engine;
import java.util.List;
import java.util.Optional;

/** The provider that {@code ServiceLoader} finds. It loads a kernel's classes only on demand. */
public final class LaneEngine implements Engine {
  @Override
  public Optional<String> obstacle() {
    String bits = System.getProperty(Lanes.BITS_PROPERTY);
    return bits == null || List.of("128", "256", "512").contains(bits)
        ? Optional.empty()
        : Optional.of(Lanes.BITS_PROPERTY + " must be 128, 256 or 512, but is " + bits);
  }

  @Override
  public int lanes() {
    return Lanes.WIDTH;
  }

  @Override
  public <K> K kernel(Class<K> type) {
    if (type == Transposer.class) {
      return type.cast(new LaneTransposer());
    }
    if (type == RoundingKernels.class) {
      return type.cast(new LaneRoundingKernels());
    }
    return type.cast(LaneKernels.create(type));
  }
}
