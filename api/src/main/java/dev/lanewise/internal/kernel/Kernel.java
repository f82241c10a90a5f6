package dev.lanewise.internal.kernel;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public method whose lane code is generated. {@code Engines.kernel} returns the subclass
 * that overrides it.
 *
 * <p>The settings need a method that is one loop over lanes. Each takes one number, or one for
 * processors with 16 vector registers and one for those with 32.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Kernel {
  /** How many rounds of the loop are interleaved, to hide the latency of a recurrence. */
  int[] chains() default 1;

  /** The most operations in one pass of a straight-line loop, or 0 to leave it whole. */
  int[] pass() default 0;

  /** The lanes that go through the passes together, a multiple of 64. More suit few passes. */
  int block() default 64;

  /** Asks for {@code UnrolledName}, a scalar subclass in which local arrays are variables. */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface Unrolled {}

  /** Asks for {@code FloatName} and its lanes, with float for double and int for long. */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface Floats {}
}
