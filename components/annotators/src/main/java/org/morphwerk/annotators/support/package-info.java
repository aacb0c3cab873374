/** What Morphwerk's other modules need of the annotators. It is no part of the API. */
@NullMarked
package org.morphwerk.annotators.support;

import org.jspecify.annotations.NullMarked;
