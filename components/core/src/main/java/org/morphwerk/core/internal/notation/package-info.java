/** What Morphwerk's own grammar notations share: statements, blocks, strings and comments. */
@NullMarked
package org.morphwerk.core.internal.notation;

import org.jspecify.annotations.NullMarked;
