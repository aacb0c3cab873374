/**
 * Compares predictions with gold standards, item by item, for the metrics and the error reports.
 */
@NullMarked
package org.morphwerk.evaluation.internal;

import org.jspecify.annotations.NullMarked;
