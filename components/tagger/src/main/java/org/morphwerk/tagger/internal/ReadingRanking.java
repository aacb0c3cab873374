package org.morphwerk.tagger.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Tags;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.words.ReadingTags;

/** Puts a word's readings in the order in which they agree with its tags and lemma. */
final class ReadingRanking {
  private static final float SAME_LEMMA = 2.5f;
  private static final float SAME_CASE = 0.5f;
  private static final float SAME_POS = 2;
  private static final float SAME_VALUE = 1;
  private static final float OTHER_VALUE = -2;

  /** Where all else is equal, the analyser's own order stands. */
  private static final float LATER = -0.01f;

  private ReadingRanking() {}

  /**
   * Returns the readings, each with the logarithm of its share as its score. If none agrees, one
   * that has the tags and no morphs comes first.
   *
   * @param chosen the word's tags, of which the tag of the treebank is the nearest
   */
  static List<Reading> of(List<ReadingTags> readings, Tags chosen, int tag, TaggerParts model) {
    if (readings.isEmpty()) {
      return List.of();
    }
    float[] scores = new float[readings.size()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] =
          LATER * i
              + model.agreement().score(readings.get(i), tag)
              + statedAgreement(readings.get(i).reading(), chosen, model.vocabulary().spelling());
    }
    List<Reading> all = new ArrayList<>(readings.size() + 1);
    readings.forEach(reading -> all.add(reading.reading()));
    if (scores[Softmax.best(scores)] < 0
        && chosen.lemma().isPresent()
        && chosen.pos().isPresent()) {
      all.add(
          Reading.of(
              chosen.lemma().get(), chosen.pos().get(), chosen.features(), List.of(), 0, true));
      scores = Arrays.copyOf(scores, all.size());
    }
    float[] shares = Softmax.of(scores);
    for (int i = 0; i < shares.length; i++) {
      all.set(i, all.get(i).toBuilder().score(StrictMath.log(shares[i])).build());
    }
    all.sort((one, other) -> Double.compare(other.score(), one.score()));
    return all;
  }

  /** Scores what a reading says in the terms of Universal Dependencies, if it says anything. */
  private static float statedAgreement(Reading reading, Tags chosen, Orthography spelling) {
    float score = 0;
    if (reading.lemma().isPresent() && chosen.lemma().isPresent()) {
      String own = reading.lemma().get();
      String lemma = spelling.unmarked(chosen.lemma().get(), own);
      score += spelling.lower(own).equals(spelling.lower(lemma)) ? SAME_LEMMA : 0;
      score += own.equals(lemma) ? SAME_CASE : 0;
    }
    if (reading.pos().isPresent() && chosen.pos().isPresent()) {
      score += reading.pos().equals(chosen.pos()) ? SAME_POS : -SAME_POS;
    }
    Features features = reading.features().isEmpty() ? Features.NONE : chosen.features();
    for (String name : features.names()) {
      Set<String> values = reading.features().values(name);
      if (!values.isEmpty()) {
        score += Collections.disjoint(values, features.values(name)) ? OTHER_VALUE : SAME_VALUE;
      }
    }
    return score;
  }
}
