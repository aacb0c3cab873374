/** The training data, and the vocabulary and tags that a model keeps of it. */
@NullMarked
package org.morphwerk.tagger.internal.corpus;

import org.jspecify.annotations.NullMarked;
