/** What a kernel's source uses to speak of lanes. CONTRIBUTING.md describes the language. */
@NullMarked
package dev.lanewise.internal.kernel;

import org.jspecify.annotations.NullMarked;
