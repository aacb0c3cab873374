/**
 * Learns phrase patterns from chunked text. A model is used as a {@link
 * org.morphwerk.core.PhraseParser}.
 */
@NullMarked
package org.morphwerk.phrases;

import org.jspecify.annotations.NullMarked;
