/**
 * Patterns collected from chunked text. A perceptron weighs them together with the words around
 * them, and an automaton admits the patterns that the text did not have.
 */
@NullMarked
package org.morphwerk.phrases.internal.collected;

import org.jspecify.annotations.NullMarked;
