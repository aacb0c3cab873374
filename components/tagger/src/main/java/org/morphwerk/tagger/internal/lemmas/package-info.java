/**
 * Chooses a word's lemma, given its tag, by ranking candidates as Lemming does (Müller et al.
 * 2015). Its case and its compound marks are then chosen in the same way.
 */
@NullMarked
package org.morphwerk.tagger.internal.lemmas;

import org.jspecify.annotations.NullMarked;
