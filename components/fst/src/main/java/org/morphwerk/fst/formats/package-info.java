/** The files in which other tools keep transducers. */
@NullMarked
package org.morphwerk.fst.formats;

import org.jspecify.annotations.NullMarked;
