/** Inflects and analyses words that the pairs did not have. */
@NullMarked
package org.morphwerk.twolevel.internal.guess;

import org.jspecify.annotations.NullMarked;
