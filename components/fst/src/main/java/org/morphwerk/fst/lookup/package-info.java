/** The run time: a transducer laid out for one direction, and the search through it. */
@NullMarked
package org.morphwerk.fst.lookup;

import org.jspecify.annotations.NullMarked;
