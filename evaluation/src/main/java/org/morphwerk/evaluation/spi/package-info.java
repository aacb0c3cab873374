/**
 * The extension point for metrics. Subclass {@link org.morphwerk.evaluation.spi.AdditiveMetric} or
 * {@link org.morphwerk.evaluation.spi.Metric}, and name the class in {@code
 * META-INF/services/org.morphwerk.evaluation.spi.Metric}.
 */
@NullMarked
package org.morphwerk.evaluation.spi;

import org.jspecify.annotations.NullMarked;
