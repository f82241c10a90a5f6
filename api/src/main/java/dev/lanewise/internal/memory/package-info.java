/** Finds and copies numbers in the caller's arrays and buffers, whatever their layout. */
@NullMarked
package dev.lanewise.internal.memory;

import org.jspecify.annotations.NullMarked;
