/** Benchmarks inside one Java process. The scripts in the folder above run them. */
@NullMarked
package org.morphwerk.benchmarks;

import org.jspecify.annotations.NullMarked;
