/**
 * The one driver. It checks a call's arguments, cuts the call into chunks of one shape, stages the
 * caller's memory for a kernel, spreads the chunks over threads, and applies the flags' policy.
 */
@NullMarked
package dev.lanewise.internal.batch;

import org.jspecify.annotations.NullMarked;
