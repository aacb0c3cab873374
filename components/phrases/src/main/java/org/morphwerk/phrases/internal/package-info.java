/**
 * Parsing with a lexicon of phrase patterns, after HumorESK (Prószéky and Kis 1999, section 8). The
 * patterns are written, or collected from chunked text.
 */
@NullMarked
package org.morphwerk.phrases.internal;

import org.jspecify.annotations.NullMarked;
