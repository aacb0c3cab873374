/** Builds the bundled Syriac models. */
@NullMarked
package org.morphwerk.languages.syc.internal;

import org.jspecify.annotations.NullMarked;
