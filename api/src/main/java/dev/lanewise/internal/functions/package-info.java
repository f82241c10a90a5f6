/**
 * Matrix functions. The kernels for any order are {@link
 * dev.lanewise.internal.functions.Exponential}, {@link
 * dev.lanewise.internal.functions.SpectralFunction} and {@link
 * dev.lanewise.internal.functions.GeneralRoot}. They are also the handlers of the tiles.
 */
@NullMarked
package dev.lanewise.internal.functions;

import org.jspecify.annotations.NullMarked;
