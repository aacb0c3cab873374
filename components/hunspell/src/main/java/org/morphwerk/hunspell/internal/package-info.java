/** Reads Hunspell dictionaries, and analyses words by them. */
@NullMarked
package org.morphwerk.hunspell.internal;

import org.jspecify.annotations.NullMarked;
