/**
 * Values of banded problems: dqds and root-free QR for short bands, slicing without divisions for
 * long ones, and refinement in doubled precision.
 */
@NullMarked
package dev.lanewise.internal.dqds;

import org.jspecify.annotations.NullMarked;
