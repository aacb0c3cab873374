/** What is known of a word out of context: from its letters, the vocabulary and the analysers. */
@NullMarked
package org.morphwerk.tagger.internal.words;

import org.jspecify.annotations.NullMarked;
