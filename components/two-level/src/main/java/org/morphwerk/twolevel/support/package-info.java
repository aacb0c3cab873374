/** What the rule learner shares with the models that it writes. Not part of the public API. */
@NullMarked
package org.morphwerk.twolevel.support;

import org.jspecify.annotations.NullMarked;
