package org.morphwerk.evaluation.internal.treebank;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.morphwerk.core.Span;
import org.morphwerk.evaluation.internal.Alignment;

/**
 * Pairs the words of two texts that are spelt alike. Words pair if they have the same span; where
 * multiword tokens overlap, along the longest common subsequence of their forms.
 */
final class WordAlignment {
  private final List<SpelledText.PlacedWord> gold;
  private final List<SpelledText.PlacedWord> predicted;

  /** For each gold word the index of its partner, or -1. */
  private final int[] partners;

  private int wanted;
  private int given;

  private WordAlignment(List<SpelledText.PlacedWord> gold, List<SpelledText.PlacedWord> predicted) {
    this.gold = gold;
    this.predicted = predicted;
    partners = new int[gold.size()];
    Arrays.fill(partners, -1);
  }

  /** Returns for each gold word the index of its predicted partner, or -1. */
  static int[] partners(SpelledText gold, SpelledText predicted) {
    WordAlignment alignment = new WordAlignment(gold.words, predicted.words);
    while (alignment.wanted < gold.words.size() && alignment.given < predicted.words.size()) {
      alignment.advance();
    }
    return alignment.partners;
  }

  private void advance() {
    SpelledText.PlacedWord one = gold.get(wanted);
    SpelledText.PlacedWord other = predicted.get(given);
    if (one.multiword() || other.multiword()) {
      alignStretch(one, other);
    } else if (one.span().equals(other.span())) {
      partners[wanted++] = given++;
    } else if (one.span().begin() <= other.span().begin()) {
      wanted++;
    } else {
      given++;
    }
  }

  private void alignStretch(SpelledText.PlacedWord one, SpelledText.PlacedWord other) {
    // A plain word that starts before the multiword token stays outside the stretch.
    given += !other.multiword() && other.span().begin() < one.span().begin() ? 1 : 0;
    wanted += !one.multiword() && one.span().begin() < other.span().begin() ? 1 : 0;
    int goldStart = wanted;
    int predictedStart = given;
    int end = (one.multiword() ? one : other).span().end();
    while (isBefore(gold, wanted, end) || isBefore(predicted, given, end)) {
      boolean goldNext =
          wanted < gold.size()
              && (given == predicted.size()
                  || gold.get(wanted).span().begin() <= predicted.get(given).span().begin());
      SpelledText.PlacedWord next = goldNext ? gold.get(wanted++) : predicted.get(given++);
      end = next.multiword() ? Math.max(end, next.span().end()) : end;
    }
    List<String> left = forms(gold.subList(goldStart, wanted));
    List<String> right = forms(predicted.subList(predictedStart, given));
    int[][] common = Alignment.commonLengths(left, right);
    for (int i = 0, j = 0; i < left.size() && j < right.size(); ) {
      if (left.get(i).equals(right.get(j))) {
        partners[goldStart + i++] = predictedStart + j++;
      } else if (common[i][j] == common[i + 1][j]) {
        i++;
      } else {
        j++;
      }
    }
  }

  private static boolean isBefore(List<SpelledText.PlacedWord> words, int index, int end) {
    if (index == words.size()) {
      return false;
    }
    Span span = words.get(index).span();
    return words.get(index).multiword() ? span.begin() < end : span.end() <= end;
  }

  private static List<String> forms(List<SpelledText.PlacedWord> words) {
    return words.stream()
        .map(
            one ->
                one.multiword() ? one.word().form() : SpelledText.withoutSpaces(one.word().form()))
        .map(form -> form.toLowerCase(Locale.ROOT))
        .toList();
  }
}
