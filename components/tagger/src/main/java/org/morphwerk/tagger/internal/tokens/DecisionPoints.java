package org.morphwerk.tagger.internal.tokens;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.FeatureNumbers;

/**
 * The kinds of place where a boundary is in doubt. Elsewhere no classifier is asked, which makes
 * most of a text cost nothing. Immutable.
 */
final class DecisionPoints {
  /** A kind of place is in doubt if at least one in so many is an exception. */
  private static final int RAREST = 300;

  private final long[] kinds;
  private final FeatureNumbers index = new FeatureNumbers();

  /** Counts the places of each kind, and the exceptions among them. */
  static final class Builder {
    private final Map<Long, int[]> counts = new HashMap<>();

    void count(long kind, boolean exception) {
      counts.computeIfAbsent(kind, key -> new int[2])[exception ? 1 : 0]++;
    }

    DecisionPoints build() {
      return new DecisionPoints(
          counts.entrySet().stream()
              .filter(kind -> (long) kind.getValue()[1] * RAREST >= kind.getValue()[0])
              .mapToLong(Map.Entry::getKey)
              .sorted()
              .toArray());
    }
  }

  private DecisionPoints(long[] kinds) {
    this.kinds = kinds;
    Arrays.stream(kinds).forEach(index::number);
  }

  boolean has(long kind) {
    return index.find(kind) >= 0;
  }

  void write(ModelOutput out) {
    out.writeLongs(kinds);
  }

  static DecisionPoints read(ModelInput in) {
    return new DecisionPoints(in.readLongs());
  }
}
