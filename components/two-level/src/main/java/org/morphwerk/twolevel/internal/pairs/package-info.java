/** Word pairs, their segmentations and their alignments: what rules are learned from. */
@NullMarked
package org.morphwerk.twolevel.internal.pairs;

import org.jspecify.annotations.NullMarked;
