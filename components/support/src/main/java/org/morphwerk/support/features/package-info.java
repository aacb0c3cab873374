/**
 * Flat feature structures whose features have sets of values, compiled to bit masks. Unifiability
 * is as in Prószéky and Kis (1999), section 4.
 */
@NullMarked
package org.morphwerk.support.features;

import org.jspecify.annotations.NullMarked;
