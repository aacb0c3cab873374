/** Reads lexc and twolc files into syntax trees. Nothing here makes an automaton. */
@NullMarked
package org.morphwerk.twolevel.internal.syntax;

import org.jspecify.annotations.NullMarked;
