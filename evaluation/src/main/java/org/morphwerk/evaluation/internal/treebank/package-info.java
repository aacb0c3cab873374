/** Compares a system's sentences with a treebank's, as the CoNLL 2018 shared task did. */
@NullMarked
package org.morphwerk.evaluation.internal.treebank;

import org.jspecify.annotations.NullMarked;
