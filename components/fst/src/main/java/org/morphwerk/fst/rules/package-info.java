/** Two-level rules as automata over symbol pairs, and their application to a lexicon. */
@NullMarked
package org.morphwerk.fst.rules;

import org.jspecify.annotations.NullMarked;
