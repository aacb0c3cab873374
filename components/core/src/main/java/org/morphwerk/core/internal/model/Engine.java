package org.morphwerk.core.internal.model;

import java.util.Optional;

/**
 * Reads the models of one kind. An engine's module names its implementation to the service loader.
 */
public interface Engine {
  /** Returns the kind that stands in its model files. A variety of a kind follows a slash. */
  String kind();

  /** Reads a payload, and returns a model that plays one role or more, such as an analyser's. */
  Object read(ModelInput payload);

  /** Reads a file of another tool's, if it is one that this engine knows. */
  default Optional<Object> readForeign(String name, byte[] file) {
    return Optional.empty();
  }
}
