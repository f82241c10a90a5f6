/**
 * Eigenproblems and SVDs of orders 2 to 4, as straight-line code on tiles. The source keeps its
 * matrices in local arrays, and runs only in the generated forms, where those are variables.
 */
@NullMarked
package dev.lanewise.internal.fixed;

import org.jspecify.annotations.NullMarked;
