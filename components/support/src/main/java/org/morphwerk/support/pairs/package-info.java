/** Word pairs and their files, as the rule learner and the evaluation read them. */
@NullMarked
package org.morphwerk.support.pairs;

import org.jspecify.annotations.NullMarked;
