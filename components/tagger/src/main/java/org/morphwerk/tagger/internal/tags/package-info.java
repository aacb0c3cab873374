/**
 * Chooses tags in context. A linear model proposes a few tags for each word, as in the pruned CRF
 * of Müller, Schmid and Schütze (2013). A first-order CRF and a small network choose among them.
 */
@NullMarked
package org.morphwerk.tagger.internal.tags;

import org.jspecify.annotations.NullMarked;
