package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.alone;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.rounding.ElementBlock;
import dev.lanewise.internal.rounding.ExactOperation;
import dev.lanewise.internal.rounding.RandomDraws;
import dev.lanewise.internal.rounding.RoundingKernels;
import dev.lanewise.internal.rounding.RoundingLoops;
import dev.lanewise.internal.rounding.RoundingPlan;
import dev.lanewise.internal.rounding.RoundingRule;
import dev.lanewise.internal.runtime.Engines;
import java.util.function.IntConsumer;

/** The lane kernels of low-precision rounding: short passes over a block. */
@SuppressWarnings("NullAway.Init") // Each call sets the fields that its passes read.
public final class LaneRoundingKernels implements RoundingKernels {
  private static final long[] STEPS = RandomDraws.steps();

  private final RoundingLoops loops = Engines.kernel(RoundingLoops.class);
  private final Slot odd = new Slot();
  private final double[] thresholds = new double[ElementBlock.CAPACITY];
  private final LaneFlags flags = new LaneFlags();
  private RoundingPlan plan;
  private ElementBlock block;
  private Slot source;
  private long position;
  private double ySign;

  private final IntConsumer add = alone(n -> loops.add(block, ySign, plan.zeroSign, odd.array, n));
  private final IntConsumer multiply = alone(n -> loops.multiply(block, odd.array, n));
  private final IntConsumer divide = alone(n -> loops.divide(block, odd.array, n));
  private final IntConsumer sqrt = alone(n -> loops.sqrt(block, odd.array, n));
  private final IntConsumer fma = alone(n -> loops.fma(block, plan.zeroSign, odd.array, n));
  private final IntConsumer uniforms =
      alone(
          n -> loops.uniforms(RandomDraws.state(plan.roundingKey, position), STEPS, thresholds, n));
  private final IntConsumer coins =
      alone(n -> loops.coins(RandomDraws.state(plan.roundingKey, position), STEPS, thresholds, n));
  private final IntConsumer nearestEven =
      alone(n -> LaneFastRound.nearestEven(plan, source, block.out, flags, n));
  private final IntConsumer tiesAway =
      alone(n -> LaneFastRound.tiesAway(plan, source, block.out, flags, n));
  private final IntConsumer up = alone(n -> LaneFastRound.up(plan, source, block.out, flags, n));
  private final IntConsumer down =
      alone(n -> LaneFastRound.down(plan, source, block.out, flags, n));
  private final IntConsumer towardZero =
      alone(n -> LaneFastRound.towardZero(plan, source, block.out, flags, n));
  private final IntConsumer toOdd =
      alone(n -> LaneFastRound.odd(plan, source, block.out, flags, n));
  private final IntConsumer stochastic =
      alone(n -> LaneFastRound.stochastic(plan, source, thresholds, block.out, flags, n));
  private final IntConsumer raiseRoundings = alone(n -> flags.raiseRoundings(plan, block.flags, n));
  private final IntConsumer limit = alone(n -> LaneFastRound.limit(plan, block.out, flags, n));
  private final IntConsumer raiseLiterals = alone(n -> flags.raiseLiterals(block.flags, n));
  private final IntConsumer flip =
      alone(n -> loops.flip(plan, RandomDraws.state(plan.flipKey, position), STEPS, block.out, n));

  /** Makes the kernels and their scratch space. */
  public LaneRoundingKernels() {
    odd.set(new double[ElementBlock.CAPACITY], 0, 1);
  }

  @Override
  public int lanes() {
    return WIDTH;
  }

  @Override
  public boolean round(
      RoundingPlan plan, ExactOperation step, ElementBlock block, int count, long position) {
    this.plan = plan;
    this.block = block;
    this.position = position;
    ySign = step == ExactOperation.ADD ? 1 : -1;
    source = step == ExactOperation.ROUND ? block.x : odd;
    switch (step) {
      case ROUND -> {}
      case ADD, SUBTRACT -> add.accept(count);
      case MULTIPLY -> multiply.accept(count);
      case DIVIDE -> divide.accept(count);
      case SQRT -> sqrt.accept(count);
      case FMA -> fma.accept(count);
    }
    applyRule(count);
    raiseRoundings.accept(count);
    if (plan.limitsSmall || flags.mayBeHuge()) {
      limit.accept(count);
      raiseLiterals.accept(count);
    }
    return flags.mayBeHuge() || plan.tinyFlags == ElementBlock.UNFINISHED;
  }

  private void applyRule(int count) {
    switch (plan.rule) {
      case TIES_AWAY -> tiesAway.accept(count);
      case UP -> up.accept(count);
      case DOWN -> down.accept(count);
      case TOWARD_ZERO -> towardZero.accept(count);
      case ODD -> toOdd.accept(count);
      case STOCHASTIC, STOCHASTIC_EQUAL -> {
        (plan.rule == RoundingRule.STOCHASTIC ? uniforms : coins).accept(count);
        stochastic.accept(count);
      }
      default -> nearestEven.accept(count);
    }
  }

  @Override
  public void flip(int count) {
    flip.accept(count);
  }

  @Override
  public RoundingLoops loops() {
    return loops;
  }
}
