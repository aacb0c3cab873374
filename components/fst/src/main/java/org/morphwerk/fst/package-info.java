/**
 * Finite automata and transducers in packed arrays.
 *
 * <p>An {@link org.morphwerk.fst.Automaton} has int labels and knows no more of them. A {@link
 * org.morphwerk.fst.Transducer} is an automaton whose labels stand for an upper symbol, a lower
 * symbol and a weight, so one determiniser and one minimiser serve both.
 */
@NullMarked
package org.morphwerk.fst;

import org.jspecify.annotations.NullMarked;
