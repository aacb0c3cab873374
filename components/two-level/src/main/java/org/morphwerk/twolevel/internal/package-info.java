/** Compiles two-level models from their sources, and reads their files. */
@NullMarked
package org.morphwerk.twolevel.internal;

import org.jspecify.annotations.NullMarked;
