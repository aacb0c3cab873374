/** Reads segmented words and word lists, for the segmenter and for the evaluation. */
@NullMarked
package org.morphwerk.support.segmentations;

import org.jspecify.annotations.NullMarked;
