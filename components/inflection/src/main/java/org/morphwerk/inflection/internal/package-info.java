/**
 * Models that inflect the words of a lexicon by reversible rules, after Leavitt (1992), and what
 * they share with allomorph models: guesses, capitals, tags and the notation of readings.
 */
@NullMarked
package org.morphwerk.inflection.internal;

import org.jspecify.annotations.NullMarked;
