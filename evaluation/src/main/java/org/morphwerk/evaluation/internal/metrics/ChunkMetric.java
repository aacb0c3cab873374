package org.morphwerk.evaluation.internal.metrics;

import org.morphwerk.core.text.Chunk;
import org.morphwerk.evaluation.spi.Task;

/** A chunk is right if its span and its type are, as for conlleval. */
public final class ChunkMetric extends F1Metric<Chunk> {
  public ChunkMetric() {
    super("chunks", Task.CHUNKS, sentence -> Counts.of(sentence.gold(), sentence.predicted()));
  }
}
