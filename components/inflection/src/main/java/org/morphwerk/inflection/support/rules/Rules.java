package org.morphwerk.inflection.support.rules;

import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSpace;

/** A grammar's features, network and guesses. Immutable. */
public record Rules(Declarations declarations, Network network, GuessRules guesses) {
  public FeatureSpace space() {
    return declarations.space();
  }
}
