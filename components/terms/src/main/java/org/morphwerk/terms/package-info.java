/**
 * Checks translations against a glossary ({@link org.morphwerk.terms.TermChecker}), and extracts
 * term candidates from text ({@link org.morphwerk.terms.TermExtractor}).
 */
@NullMarked
package org.morphwerk.terms;

import org.jspecify.annotations.NullMarked;
