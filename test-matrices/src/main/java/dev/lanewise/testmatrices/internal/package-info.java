/**
 * What Lanewise's own tests and benchmarks share. It is not exported, and is no part of the API.
 */
@NullMarked
package dev.lanewise.testmatrices.internal;

import org.jspecify.annotations.NullMarked;
