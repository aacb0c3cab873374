package org.morphwerk.evaluation.internal;

import java.util.Set;
import org.morphwerk.core.SourceLocation;

/**
 * The gold words that a file has no prediction for. Skipping them inflates a score, so it must be
 * asked for.
 */
final class MissingPredictions {
  private String firstWord = "";
  private SourceLocation firstPlace = SourceLocation.NOWHERE;
  private int count;

  void add(String word, SourceLocation place) {
    if (count++ == 0) {
      firstWord = word;
      firstPlace = place;
    }
  }

  /**
   * Returns how many there are, if that is allowed.
   *
   * @param howToSkip names the switch that allows it, for the message
   */
  int count(
      String predictions, Set<String> words, int found, boolean skipMissing, String howToSkip) {
    String start = predictions + " has no prediction for '" + firstWord + "'";
    if (found == 0) {
      throw firstPlace.error(
          start
              + ", nor for any other gold word"
              + words.stream()
                  .findFirst()
                  .map(word -> "; its first word was read as '" + word + "'")
                  .orElse(""));
    }
    if (count > 0 && !skipMissing) {
      throw firstPlace.error(
          start
              + (count == 1 ? "" : ", nor for " + (count - 1) + " more")
              + "; to score only the words that it has, use "
              + howToSkip);
    }
    return count;
  }
}
