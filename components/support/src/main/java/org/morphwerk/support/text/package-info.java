/**
 * The one way into a text file. {@link org.morphwerk.support.text.TextSource} settles compression
 * and encoding, {@link org.morphwerk.support.text.Lines} the line ends, {@link
 * org.morphwerk.support.text.Table} the columns and {@link org.morphwerk.support.text.NormalForm}
 * the spelling in which words are compared.
 */
@NullMarked
package org.morphwerk.support.text;

import org.jspecify.annotations.NullMarked;
