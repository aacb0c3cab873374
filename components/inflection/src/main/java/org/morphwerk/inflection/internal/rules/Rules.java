package org.morphwerk.inflection.internal.rules;

import java.util.Map;
import org.morphwerk.core.internal.features.Declarations;
import org.morphwerk.core.internal.features.FeatureSet;
import org.morphwerk.core.internal.features.FeatureSpace;

/** A grammar's features, network, guesses and tags. Immutable. */
public record Rules(
    Declarations declarations, Network network, Guesses guesses, Map<String, Tag> tags) {
  /**
   * What a tagger's tag says of a token.
   *
   * @param name whether it is part of a name, and so keeps its capital
   */
  public record Tag(FeatureSet features, boolean name) {}

  public FeatureSpace space() {
    return declarations.space();
  }
}
