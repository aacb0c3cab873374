/** Trains segmenters from word lists and raw text. {@link org.morphwerk.core.Models} loads them. */
@NullMarked
package org.morphwerk.segmentation;

import org.jspecify.annotations.NullMarked;
