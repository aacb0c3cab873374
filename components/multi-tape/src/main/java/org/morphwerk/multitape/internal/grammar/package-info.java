/**
 * A multi-tape grammar, after Kiraz (1996): rules, a lexicon with a trie a tape, and word rules.
 */
@NullMarked
package org.morphwerk.multitape.internal.grammar;

import org.jspecify.annotations.NullMarked;
