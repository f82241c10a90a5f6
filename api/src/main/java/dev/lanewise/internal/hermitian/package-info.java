/** Hermitian and generalized eigenproblems, which are reduced to real symmetric ones. */
@NullMarked
package dev.lanewise.internal.hermitian;

import org.jspecify.annotations.NullMarked;
