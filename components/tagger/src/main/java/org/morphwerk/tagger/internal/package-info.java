/** Tokenizers for any language and for English, and OpenNLP's English tagger, as steps. */
@NullMarked
package org.morphwerk.tagger.internal;

import org.jspecify.annotations.NullMarked;
