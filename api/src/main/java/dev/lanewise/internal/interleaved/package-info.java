/**
 * What the steps around the dense solvers share: real or complex vectors and triangles whose
 * problems are interleaved for lanes, and the memory that holds them.
 */
@NullMarked
package dev.lanewise.internal.interleaved;

import org.jspecify.annotations.NullMarked;
