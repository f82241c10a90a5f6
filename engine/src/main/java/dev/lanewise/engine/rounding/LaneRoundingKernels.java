package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.rounding.Block;
import dev.lanewise.internal.rounding.Plan;
import dev.lanewise.internal.rounding.RoundingKernels;
import dev.lanewise.internal.rounding.Rule;
import dev.lanewise.internal.rounding.Step;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** The lane kernels of low-precision rounding: short passes over a block. */
@SuppressWarnings("NullAway.Init") // Each call sets the fields that its passes read.
public final class LaneRoundingKernels implements RoundingKernels {
  private final Slot odd = new Slot();
  private final double[] thresholds = new double[Block.CAPACITY];
  private final LaneFlags flags = new LaneFlags();
  private Plan plan;
  private Block block;
  private Slot source;
  private long position;
  private double ySign;
  private double[] sums;
  private double[] errors;

  private final Passes add = passes(n -> LaneToOdd.add(block, ySign, plan.zeroSign, odd.array, n));
  private final Passes multiply = passes(n -> LaneToOdd.multiply(block, odd.array, n));
  private final Passes divide = passes(n -> LaneToOdd.divide(block, odd.array, n));
  private final Passes sqrt = passes(n -> LaneToOdd.sqrt(block, odd.array, n));
  private final Passes fma =
      passes(
          n -> LaneToOdd.fmaError(block, plan.zeroSign, odd.array, n),
          n -> LaneToOdd.fma(block, plan.zeroSign, odd.array, n));
  private final Passes uniforms =
      passes(n -> LaneDraws.uniforms(plan.roundingKey, position, thresholds, n));
  private final Passes coins =
      passes(n -> LaneDraws.coins(plan.roundingKey, position, thresholds, n));
  private final Passes nearestEven =
      passes(n -> LaneFastRound.nearestEven(plan, source, block.out, flags, n));
  private final Passes tiesAway =
      passes(n -> LaneFastRound.tiesAway(plan, source, block.out, flags, n));
  private final Passes up = passes(n -> LaneFastRound.up(plan, source, block.out, flags, n));
  private final Passes down = passes(n -> LaneFastRound.down(plan, source, block.out, flags, n));
  private final Passes towardZero =
      passes(n -> LaneFastRound.towardZero(plan, source, block.out, flags, n));
  private final Passes toOdd = passes(n -> LaneFastRound.odd(plan, source, block.out, flags, n));
  private final Passes stochastic =
      passes(n -> LaneFastRound.stochastic(plan, source, thresholds, block.out, flags, n));
  private final Passes raiseRoundings = passes(n -> flags.raiseRoundings(plan, block.flags, n));
  private final Passes limit = passes(n -> LaneFastRound.limit(plan, block.out, flags, n));
  private final Passes raiseLiterals = passes(n -> flags.raiseLiterals(block.flags, n));
  private final Passes flip = passes(n -> LaneBitFlips.apply(plan, block.out, n, position));
  private final Passes augmentedAdd = passes(n -> LaneAugment.add(block, ySign, flags, n));
  private final Passes augmentedMultiply = passes(n -> LaneAugment.multiply(block, flags, n));
  private final Passes sum = passes(n -> LaneCompensated.sum(block, sums, errors, n));
  private final Passes dot = passes(n -> LaneCompensated.dot(block, sums, errors, n));

  /** Makes the kernels and their scratch space. */
  public LaneRoundingKernels() {
    odd.set(new double[Block.CAPACITY], 0, 1);
  }

  private static Passes passes(IntConsumer... loops) {
    Passes passes = new Passes();
    for (IntConsumer loop : loops) {
      passes.add(loop);
    }
    return passes;
  }

  @Override
  public int lanes() {
    return WIDTH;
  }

  @Override
  public boolean round(Plan plan, Step step, Block block, int count, long position) {
    this.plan = plan;
    this.block = block;
    this.position = position;
    ySign = step == Step.ADD ? 1 : -1;
    source = step == Step.ROUND ? block.x : odd;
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
    return flags.mayBeHuge() || plan.tinyFlags == Block.UNFINISHED;
  }

  private void applyRule(int count) {
    switch (plan.rule) {
      case TIES_AWAY -> tiesAway.accept(count);
      case UP -> up.accept(count);
      case DOWN -> down.accept(count);
      case TOWARD_ZERO -> towardZero.accept(count);
      case ODD -> toOdd.accept(count);
      case STOCHASTIC, STOCHASTIC_EQUAL -> {
        (plan.rule == Rule.STOCHASTIC ? uniforms : coins).accept(count);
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
  public void augment(Step step, Block block, int count) {
    this.block = block;
    ySign = step == Step.ADD ? 1 : -1;
    (step == Step.MULTIPLY ? augmentedMultiply : augmentedAdd).accept(count);
    Arrays.fill(block.flags, 0, count, (byte) 0);
    raiseLiterals.accept(count);
  }

  @Override
  public void accumulate(boolean products, Block block, int count, double[] sums, double[] errors) {
    this.sums = sums;
    this.errors = errors;
    this.block = block;
    (products ? dot : sum).accept(count);
  }
}
