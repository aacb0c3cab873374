/**
 * Analysis, generation and explanation with a two-level model. Look-up uses only the composed
 * transducer. The lexicon and the rules are kept beside it, to find the morphs of a word and to
 * explain why a word fails.
 */
@NullMarked
package org.morphwerk.twolevel.internal.model;

import org.jspecify.annotations.NullMarked;
