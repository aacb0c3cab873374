package org.morphwerk.segmentation.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.morphwerk.core.Progress;

/** Learns affixes as section 2 of the paper has it. */
final class TangTrainer {
  /** RePortS's award; a failure costs 1. So an affix must pass in one word out of twenty. */
  private static final int AWARD = 19;

  /** The paper asks for a probability that "approximates 1", and gives no number. */
  private static final double NEARLY_CERTAIN = 0.95;

  private TangTrainer() {}

  static TangMethod train(
      Map<String, Long> words, LanguageProfile profile, Settings settings, Progress progress) {
    progress.update("building letter trees", 0, 1);
    WordTrees vocabulary = WordTrees.of(words, settings.dictionarySize());
    LetterTree forward = vocabulary.forward();
    LetterTree backward = vocabulary.backward();
    AffixScores suffixes = new AffixScores(backward);
    AffixScores prefixes = new AffixScores(forward);
    int done = 0;
    for (String word : words.keySet()) {
      int[] heads = forward.heads(word);
      int[] tails = backward.tails(word);
      for (int cut = 1; cut < word.length(); cut++) {
        boolean suffix =
            vocabulary.inDictionary(heads[cut])
                && forward.transition(heads[cut - 1], heads[cut]) >= NEARLY_CERTAIN
                && forward.transition(heads[cut], heads[cut + 1]) < 1;
        suffixes.record(tails[cut], suffix, word, cut, word.length());
        boolean prefix =
            backward.count(tails[cut]) > 0
                && vocabulary.inDictionary(word.substring(cut))
                && backward.transition(tails[cut + 1], tails[cut]) >= NEARLY_CERTAIN
                && backward.transition(tails[cut], tails[cut - 1]) < 1;
        prefixes.record(heads[cut], prefix, word, 0, cut);
      }
      progress.update("scoring affixes", ++done, words.size());
    }
    return new TangMethod(
        vocabulary,
        profile,
        kept(prefixes),
        kept(suffixes),
        settings.threshold(),
        settings.minStem());
  }

  private static NavigableMap<String, Integer> kept(AffixScores scores) {
    NavigableMap<String, AffixScores.Scored> affixes = scores.above(AWARD, 1);
    AffixScores.prune(affixes, AffixScores.Scored::score, (first, second) -> List.of(first));
    return AffixScores.passes(affixes);
  }
}
