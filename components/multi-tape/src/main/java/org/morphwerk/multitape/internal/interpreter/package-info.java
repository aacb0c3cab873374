/** Runs the rules directly, as section 3.2 of Kiraz (1996) does, in both directions. */
@NullMarked
package org.morphwerk.multitape.internal.interpreter;

import org.jspecify.annotations.NullMarked;
