/**
 * Running text in plain Java. A {@link org.morphwerk.core.text.Document} has {@link
 * org.morphwerk.core.text.Sentence}s of {@link org.morphwerk.core.text.Word}s, and each word has an
 * {@link org.morphwerk.core.text.Analysis}.
 */
@NullMarked
package org.morphwerk.core.text;

import org.jspecify.annotations.NullMarked;
