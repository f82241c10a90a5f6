/**
 * Small eigenproblems and SVDs. The {@link dev.lanewise.internal.dense.Decomposer} sends each chunk
 * through a reduction to a band and implicit QR sweeps.
 */
@NullMarked
package dev.lanewise.internal.dense;

import org.jspecify.annotations.NullMarked;
