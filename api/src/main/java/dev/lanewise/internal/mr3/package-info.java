/**
 * Eigenpairs of tridiagonals and the SVD of bidiagonals by MR³, with Willems and Lang's block
 * factorizations at the nodes of the tree. {@link dev.lanewise.internal.mr3.Mr3} names the stages.
 * {@link dev.lanewise.internal.mr3.TailCorrector} brings the same small components to the vectors
 * of QR.
 */
@NullMarked
package dev.lanewise.internal.mr3;

import org.jspecify.annotations.NullMarked;
