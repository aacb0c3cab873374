/**
 * Compiles lexc and twolc as HFST does, and warns of what a grammar's writer did not mean.
 *
 * <p>Rules follow Koskenniemi's two-level model. Each is compiled by marking its centre in its
 * contexts and taking the complement of all violations, after Yli-Jyrä and Koskenniemi.
 */
@NullMarked
package org.morphwerk.twolevel.internal.compiler;

import org.jspecify.annotations.NullMarked;
