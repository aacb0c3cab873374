/**
 * Checks translations against a glossary, and extracts term candidates from text. Start with {@link
 * org.morphwerk.terms.TermExtractor}.
 */
@NullMarked
package org.morphwerk.terms;

import org.jspecify.annotations.NullMarked;
