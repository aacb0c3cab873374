/** What Morphwerk's modules share and its users do not need. It may change in any release. */
@NullMarked
package org.morphwerk.core.internal;

import org.jspecify.annotations.NullMarked;
