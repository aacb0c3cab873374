/** UIMA pipelines that are described in YAML, and the ways to run them on texts and on words. */
@NullMarked
package org.morphwerk.pipelines.internal;

import org.jspecify.annotations.NullMarked;
