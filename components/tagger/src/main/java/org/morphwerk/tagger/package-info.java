/** Learns a tokenizer, tagger and lemmatiser from a treebank. */
@NullMarked
package org.morphwerk.tagger;

import org.jspecify.annotations.NullMarked;
