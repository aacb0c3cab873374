/**
 * Compiles two-level grammars in lexc and twolc, and exports their transducers. {@link
 * org.morphwerk.core.Models} loads the result.
 */
@NullMarked
package org.morphwerk.twolevel;

import org.jspecify.annotations.NullMarked;
