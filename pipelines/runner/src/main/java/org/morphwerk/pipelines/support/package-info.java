/**
 * What the Spark jobs share with the runner: pipelines that can be sent to another JVM, and batches
 * of text. It is no part of the API.
 */
@NullMarked
package org.morphwerk.pipelines.support;

import org.jspecify.annotations.NullMarked;
