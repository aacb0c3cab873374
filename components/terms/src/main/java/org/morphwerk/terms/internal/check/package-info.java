/** Finds terms in texts that have markup and placeholders. */
@NullMarked
package org.morphwerk.terms.internal.check;

import org.jspecify.annotations.NullMarked;
