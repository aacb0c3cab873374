/** Makes steps from their descriptions, checks their order, and runs them over sentences. */
@NullMarked
package org.morphwerk.support.steps;

import org.jspecify.annotations.NullMarked;
