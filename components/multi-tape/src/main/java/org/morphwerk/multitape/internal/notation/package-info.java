/** Reads and checks the notation of {@code .tapes} files. */
@NullMarked
package org.morphwerk.multitape.internal.notation;

import org.jspecify.annotations.NullMarked;
