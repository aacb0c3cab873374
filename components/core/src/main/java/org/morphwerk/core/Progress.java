package org.morphwerk.core;

/** Receives progress updates from long work. */
@FunctionalInterface
public interface Progress {
  /** Ignores all updates. */
  Progress NONE = (stage, done, total) -> {};

  /** Reports that {@code done} of the {@code total} steps of a stage are finished. */
  void update(String stage, long done, long total);
}
