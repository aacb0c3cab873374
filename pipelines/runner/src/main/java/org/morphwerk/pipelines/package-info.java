/** Runs pipelines on strings, files and streams, and writes their results in any format. */
@NullMarked
package org.morphwerk.pipelines;

import org.jspecify.annotations.NullMarked;
