/** The one container for every engine's models, and the way that models are found. */
@NullMarked
package org.morphwerk.core.internal.model;

import org.jspecify.annotations.NullMarked;
