/**
 * What the inflection engine shares with the allomorph engine and the English build: a lexicon with
 * rules, its look-up and its explanations. It may change in any release.
 */
@NullMarked
package org.morphwerk.inflection.support;

import org.jspecify.annotations.NullMarked;
