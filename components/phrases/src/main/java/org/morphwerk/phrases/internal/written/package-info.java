/** Patterns that people write, in levels, with the feature structures of the allomorph analyser. */
@NullMarked
package org.morphwerk.phrases.internal.written;

import org.jspecify.annotations.NullMarked;
