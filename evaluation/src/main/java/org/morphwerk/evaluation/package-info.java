/**
 * Scores predictions ({@link org.morphwerk.evaluation.Scorer}), runs experiments ({@link
 * org.morphwerk.evaluation.Evaluator}), and fetches public gold standards ({@link
 * org.morphwerk.evaluation.GoldCatalog}).
 */
@NullMarked
package org.morphwerk.evaluation;

import org.jspecify.annotations.NullMarked;
