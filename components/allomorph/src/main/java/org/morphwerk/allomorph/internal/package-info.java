/**
 * The allomorph analyser of Prószéky and Kis (1999), Humor. Inflection rules spell out the stems'
 * allomorphs ahead of time, so that analysis only matches strings. A joint between two morphs is
 * licensed by the meta-dictionary, by a continuation class, and by unifiable features.
 */
@NullMarked
package org.morphwerk.allomorph.internal;

import org.jspecify.annotations.NullMarked;
