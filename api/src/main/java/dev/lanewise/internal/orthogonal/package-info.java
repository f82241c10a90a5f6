/** What is made from orthogonal factors: polar decompositions, rotations and the full SVD. */
@NullMarked
package dev.lanewise.internal.orthogonal;

import org.jspecify.annotations.NullMarked;
