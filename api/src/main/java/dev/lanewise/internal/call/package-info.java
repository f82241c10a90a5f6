/** What every public call does around its kernel: flags, routing and warm-up. */
@NullMarked
package dev.lanewise.internal.call;

import org.jspecify.annotations.NullMarked;
