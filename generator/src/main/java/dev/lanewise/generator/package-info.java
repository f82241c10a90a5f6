/**
 * Turns scalar kernels into their other forms at build time. {@link Translator} runs a kernel's
 * syntax tree on symbolic values, which inlines helpers and unrolls fixed loops, and leaves a list
 * of {@link Statement}s. {@link Passes} may cut that list, and {@link MethodWriter} prints it.
 */
@NullMarked
package dev.lanewise.generator;

import org.jspecify.annotations.NullMarked;
