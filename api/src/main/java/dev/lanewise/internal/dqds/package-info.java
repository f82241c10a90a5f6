/** Values of banded problems: dqds, root-free QR for short tridiagonals, and their handler. */
@NullMarked
package dev.lanewise.internal.dqds;

import org.jspecify.annotations.NullMarked;
