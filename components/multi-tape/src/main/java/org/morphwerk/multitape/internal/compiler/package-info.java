/** Compiles a grammar into a transducer from morphemes to words. */
@NullMarked
package org.morphwerk.multitape.internal.compiler;

import org.jspecify.annotations.NullMarked;
