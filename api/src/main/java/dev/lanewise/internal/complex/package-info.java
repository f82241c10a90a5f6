/**
 * Scalar code for complex elementary functions. "The paper" and its sections are Hull, Fairgrieve
 * and Tang, "Implementing complex elementary functions using exception handling" (1994).
 *
 * <p>{@code ComplexKernel} takes blocks from the driver. Each function is an {@code Elementary}: a
 * fast path for its {@code Domain}, and a handler for the rest.
 */
@NullMarked
package dev.lanewise.internal.complex;

import org.jspecify.annotations.NullMarked;
