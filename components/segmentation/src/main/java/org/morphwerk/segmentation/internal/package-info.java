/**
 * Segmentation by transitional probabilities, after Xuri Tang, "English Morphological Analysis with
 * Machine-learned Rules" (2006), which builds on Keshava and Pitler's RePortS.
 *
 * <p>The classes named {@code Tang…} follow the paper. Those named {@code Transitional…} keep its
 * letter trees, affix scoring, filter and order, and choose among the cuts with {@link
 * org.morphwerk.segmentation.internal.WordFormation}.
 */
@NullMarked
package org.morphwerk.segmentation.internal;

import org.jspecify.annotations.NullMarked;
