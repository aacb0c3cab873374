/**
 * The one way into a text file. {@link org.morphwerk.core.internal.text.TextSource} settles
 * compression and encoding, {@link org.morphwerk.core.internal.text.Lines} the line ends, {@link
 * org.morphwerk.core.internal.text.Table} the columns and {@link
 * org.morphwerk.core.internal.text.NormalForm} the spelling in which words are compared.
 */
@NullMarked
package org.morphwerk.core.internal.text;

import org.jspecify.annotations.NullMarked;
