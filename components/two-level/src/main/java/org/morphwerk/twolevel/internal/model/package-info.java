/**
 * A two-level model at work. Look-up uses only the composed transducer. The lexicon and the rules
 * are kept beside it, and are gone through again to find a word's morphs or to say why it fails.
 */
@NullMarked
package org.morphwerk.twolevel.internal.model;

import org.jspecify.annotations.NullMarked;
