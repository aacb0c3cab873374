/** The parts of the bridge between sentences and the CAS. */
@NullMarked
package org.morphwerk.annotators.internal;

import org.jspecify.annotations.NullMarked;
