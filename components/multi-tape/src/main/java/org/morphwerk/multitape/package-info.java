/**
 * Multi-tape two-level morphology, after Kiraz. {@link org.morphwerk.core.ModelCompiler} compiles
 * its grammars and {@link org.morphwerk.core.Models} loads them.
 */
@NullMarked
package org.morphwerk.multitape;

import org.jspecify.annotations.NullMarked;
