/**
 * Scalar code for matrix functions. The kernels are {@link
 * dev.lanewise.internal.functions.Exponential}, {@link
 * dev.lanewise.internal.functions.SymmetricRoot} and {@link
 * dev.lanewise.internal.functions.GeneralRoot}.
 */
@NullMarked
package dev.lanewise.internal.functions;

import org.jspecify.annotations.NullMarked;
