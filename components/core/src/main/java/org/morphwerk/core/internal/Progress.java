package org.morphwerk.core.internal;

/** Hears how far long work has come. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (stage, done, total) -> {};

  /** Tells that {@code done} of the {@code total} steps of a stage are finished. */
  void update(String stage, long done, long total);
}
