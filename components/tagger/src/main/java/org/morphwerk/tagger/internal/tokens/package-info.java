/** Learns from a treebank where tokens and sentences end, and which tokens hold several words. */
@NullMarked
package org.morphwerk.tagger.internal.tokens;

import org.jspecify.annotations.NullMarked;
