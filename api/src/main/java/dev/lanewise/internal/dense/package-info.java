/**
 * Small eigenproblems and SVDs. The {@link dev.lanewise.internal.dense.Decomposer} sends each chunk
 * through a pipeline of steps, of which this package has the scalar twins.
 */
@NullMarked
package dev.lanewise.internal.dense;

import org.jspecify.annotations.NullMarked;
