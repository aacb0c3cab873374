/** The ways into the two-level engine: compiling sources, and reading models. */
@NullMarked
package org.morphwerk.twolevel.internal;

import org.jspecify.annotations.NullMarked;
