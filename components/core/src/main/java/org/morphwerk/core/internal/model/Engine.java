package org.morphwerk.core.internal.model;

/**
 * Reads the models of one kind. An engine's module names its implementation to the service loader.
 */
public interface Engine {
  /** Returns the kind that stands in its model files. */
  String kind();

  /** Reads a payload, and returns a model that plays one role or more, such as an analyser's. */
  Object read(ModelInput payload);
}
