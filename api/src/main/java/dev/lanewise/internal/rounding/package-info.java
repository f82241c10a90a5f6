/**
 * Scalar code for low-precision rounding. {@code RoundingDriver} cuts a call into blocks. On the
 * fast path {@code ToOdd} does an operation and {@code FastRound} rounds it; {@code ExactRound} is
 * the handler. {@code AugmentDriver} and {@code Compensated} run the calls that keep rounding
 * errors.
 */
@NullMarked
package dev.lanewise.internal.rounding;

import org.jspecify.annotations.NullMarked;
