/** Lane kernels for the values of banded problems. */
@NullMarked
package dev.lanewise.engine.dqds;

import org.jspecify.annotations.NullMarked;
