/** The formats in which {@code analyze} writes a CAS. */
@NullMarked
package org.morphwerk.pipelines.internal.output;

import org.jspecify.annotations.NullMarked;
