package org.morphwerk.multitape.internal.grammar;

import java.util.Map;
import org.morphwerk.support.features.FeatureSet;

/**
 * A category in a word rule.
 *
 * @param variables the name of a variable by that of its feature
 */
public record WordCategory(String name, FeatureSet features, Map<String, String> variables) {
  boolean admits(String otherName, FeatureSet other) {
    return name.equals(otherName) && features.unifiable(other);
  }

  public boolean states(String feature) {
    return features.states(feature) || variables.containsKey(feature);
  }
}
