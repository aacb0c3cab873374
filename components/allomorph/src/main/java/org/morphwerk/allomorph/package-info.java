/** Compiles inflection rules, allomorph grammars and word lists, and adds words to their models. */
@NullMarked
package org.morphwerk.allomorph;

import org.jspecify.annotations.NullMarked;
