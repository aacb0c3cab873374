/** Reads pipeline files and treebanks, and runs other UIMA components. */
@NullMarked
package org.morphwerk.pipelines.internal;

import org.jspecify.annotations.NullMarked;
