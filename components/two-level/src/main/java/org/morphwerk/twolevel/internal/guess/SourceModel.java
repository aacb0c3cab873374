package org.morphwerk.twolevel.internal.guess;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * How likely a string is as a source: its letters from the end, each after the three before. It
 * reads backwards because endings distinguish sources best.
 */
final class SourceModel {
  private static final int HISTORY = 3;
  private static final double UNSEEN_LETTER = 0.01;

  /** The chance that a new form belongs to a word of which another form is known. */
  private static final double KNOWN = 0.2;

  private final Set<String> sources;
  private final Map<String, Followers> followers = new HashMap<>();

  /** The letters that were seen after some history. */
  private static final class Followers {
    private final Map<Character, Integer> counts = new HashMap<>();
    private int total;
  }

  SourceModel(Set<String> sources) {
    this.sources = sources;
    for (String source : sources) {
      String padded = padded(source);
      for (int at = 0; at <= source.length(); at++) {
        for (int length = 0; length <= HISTORY; length++) {
          Followers seen =
              followers.computeIfAbsent(
                  padded.substring(at + 1, at + 1 + length), key -> new Followers());
          seen.counts.merge(padded.charAt(at), 1, Integer::sum);
          seen.total++;
        }
      }
    }
  }

  private static String padded(String source) {
    return "\n" + source + "\n".repeat(HISTORY);
  }

  /** Smooths as Witten and Bell do. */
  double logProbability(String source) {
    String padded = padded(source);
    double sum = Math.log(1 - KNOWN);
    for (int at = 0; at <= source.length(); at++) {
      double chance = UNSEEN_LETTER;
      for (int length = 0; length <= HISTORY; length++) {
        Followers seen = followers.get(padded.substring(at + 1, at + 1 + length));
        if (seen == null) {
          break;
        }
        int kinds = seen.counts.size();
        chance =
            (seen.counts.getOrDefault(padded.charAt(at), 0) + kinds * chance)
                / (seen.total + kinds);
      }
      sum += Math.log(chance);
    }
    return sources.contains(source) ? Math.max(sum, Math.log(KNOWN / sources.size())) : sum;
  }
}
