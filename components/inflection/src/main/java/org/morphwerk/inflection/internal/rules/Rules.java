package org.morphwerk.inflection.internal.rules;

import org.morphwerk.core.internal.features.Declarations;
import org.morphwerk.core.internal.features.FeatureSpace;

/** A grammar's features, network and guesses. Immutable. */
public record Rules(Declarations declarations, Network network, Guesses guesses) {
  public FeatureSpace space() {
    return declarations.space();
  }
}
