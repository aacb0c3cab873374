/** Linear models over hashed features: the averaged perceptron, and its weights once learned. */
@NullMarked
package org.morphwerk.support.learning;

import org.jspecify.annotations.NullMarked;
