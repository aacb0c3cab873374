/**
 * Reads and writes the transducer files of other tools: AT&amp;T text and HFST's optimized lookup.
 */
@NullMarked
package org.morphwerk.fst.formats;

import org.jspecify.annotations.NullMarked;
