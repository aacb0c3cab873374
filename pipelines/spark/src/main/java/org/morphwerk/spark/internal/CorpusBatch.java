package org.morphwerk.spark.internal;

import java.io.Serializable;

/**
 * A batch of text on its way to the task that works on it.
 *
 * @param document the number of its text in the corpus
 * @param offset where it starts in that text
 */
record CorpusBatch(int document, String name, long offset, String text) implements Serializable {}
