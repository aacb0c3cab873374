package org.morphwerk.pipelines.support;

/** Reads a document batch by batch. Where it is cut depends on the text alone. */
public interface Batches extends AutoCloseable {
  /** Returns the next batch. There is at least one, and none after the last. */
  Batch next();

  @Override
  void close();
}
