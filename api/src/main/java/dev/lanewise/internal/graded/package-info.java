/** Eigenproblems of badly scaled definite matrices, to high relative accuracy. */
@NullMarked
package dev.lanewise.internal.graded;

import org.jspecify.annotations.NullMarked;
