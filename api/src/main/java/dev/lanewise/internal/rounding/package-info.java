/**
 * Scalar code for low-precision rounding. {@code Roundings} holds a rounder's operations. On the
 * fast path {@code ToOdd} does an operation and {@code FastRound} rounds it; {@code ExactRound} is
 * the handler. {@code AugmentKernel} and {@code Compensated} run the calls that keep rounding
 * errors.
 */
@NullMarked
package dev.lanewise.internal.rounding;

import org.jspecify.annotations.NullMarked;
