/**
 * Finds the term candidates of a text: a linguistic filter over its noun phrases, and then a
 * ranking by the C-value of Frantzi, Ananiadou and Mima (2000).
 */
@NullMarked
package org.morphwerk.terms.internal.extraction;

import org.jspecify.annotations.NullMarked;
