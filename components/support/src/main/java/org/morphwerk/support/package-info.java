/** What Morphwerk's modules share. This package and those below it may change in any release. */
@NullMarked
package org.morphwerk.support;

import org.jspecify.annotations.NullMarked;
