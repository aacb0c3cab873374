/**
 * Scoring against gold standards, as the Morpho Challenges did it, and the harness that runs
 * experiments. Users reach it through the commands {@code score} and {@code evaluate}.
 */
@NullMarked
package org.morphwerk.evaluation.internal;

import org.jspecify.annotations.NullMarked;
