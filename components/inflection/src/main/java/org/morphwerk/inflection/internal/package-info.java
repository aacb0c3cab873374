/** Models that inflect the words of a lexicon by reversible rules, after Leavitt (1992). */
@NullMarked
package org.morphwerk.inflection.internal;

import org.jspecify.annotations.NullMarked;
