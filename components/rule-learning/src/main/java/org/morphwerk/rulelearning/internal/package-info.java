/** Learns a lexicon and two-level rules from word pairs, after Theron and Cloete (1997). */
@NullMarked
package org.morphwerk.rulelearning.internal;

import org.jspecify.annotations.NullMarked;
