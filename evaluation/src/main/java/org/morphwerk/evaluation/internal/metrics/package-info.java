/** The metrics that come with Morphwerk. docs/evaluation.md defines them. */
@NullMarked
package org.morphwerk.evaluation.internal.metrics;

import org.jspecify.annotations.NullMarked;
