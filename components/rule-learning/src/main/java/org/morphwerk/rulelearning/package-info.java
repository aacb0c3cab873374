/**
 * Learns a lexicon and two-level rules from word pairs. Start with {@link
 * org.morphwerk.rulelearning.RuleLearner}.
 */
@NullMarked
package org.morphwerk.rulelearning;

import org.jspecify.annotations.NullMarked;
