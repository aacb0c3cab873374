/**
 * The rules of Leavitt's Morphé: a network of forms that inherit features, and clauses that pair a
 * pattern over the spelling with operations on it. Each runs forwards and in reverse.
 */
@NullMarked
package org.morphwerk.inflection.support.rules;

import org.jspecify.annotations.NullMarked;
