/** What Morphwerk's own grammar notations share: statements, blocks, strings and comments. */
@NullMarked
package org.morphwerk.support.notation;

import org.jspecify.annotations.NullMarked;
