package org.morphwerk.segmentation.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Progress;

/**
 * Finds the affixes that the transitional method starts from, by Tang's scoring with another test.
 * An affix passes in a word if the rest, perhaps respelt, is a dictionary word that is at least as
 * frequent. A word that an inflection explains is no evidence for any other suffix; it goes into
 * the paradigm of its base.
 */
final class AffixInventory {
  /** An affix must pass in one word out of ten. */
  private static final int AWARD = 9;

  private static final int LONGEST_AFFIX = 7;
  private static final int SHORTEST_STEM = 4;
  private static final int MUCH_BETTER = 4;

  private final WordTrees vocabulary;
  private final LanguageProfile profile;
  private final long typicalCount;
  private final int leastPasses;
  private final AffixScores prefixes;
  private final AffixScores suffixes;
  private final List<LearnedAffix> inflections;
  private final WordIndex index;

  AffixInventory(
      List<String> words,
      WordTrees vocabulary,
      WordIndex index,
      LanguageProfile profile,
      long typicalCount,
      Progress progress) {
    this.vocabulary = vocabulary;
    this.profile = profile;
    this.typicalCount = typicalCount;
    leastPasses = leastPasses(words.size());
    this.index = index;
    prefixes = new AffixScores(vocabulary.forward());
    suffixes = new AffixScores(vocabulary.backward());
    inflections =
        profile.inflectional().stream()
            .map(
                text ->
                    new LearnedAffix(
                        text, MorphKind.INFLECTIONAL, new double[0], Paradigms.even(), profile))
            .toList();
    for (int i = 0; i < words.size(); i++) {
      score(words.get(i));
      progress.update("scoring affixes", i + 1, words.size());
    }
  }

  /** Returns how many words of a list must support an affix. */
  static int leastPasses(int words) {
    return Math.max(2, Math.min(words / 5000, 15));
  }

  private void score(String word) {
    int length = word.length();
    if (length > LastStep.LONGEST_WORD) {
      return;
    }
    long[] beginnings = WordIndex.beginnings(word);
    int[] heads = vocabulary.forward().heads(word);
    int[] tails = vocabulary.backward().tails(word);
    long count = index.count(index.find(word));
    long least = Math.max(count, typicalCount);
    for (int cut = 2; cut <= Math.min(LONGEST_AFFIX, length - SHORTEST_STEM - 1); cut++) {
      prefixes.record(
          heads[cut],
          index.dictionaryCount(index.findRest(beginnings, cut)) >= least,
          word,
          0,
          cut);
    }
    for (int number = 0; number < inflections.size(); number++) {
      LearnedAffix inflection = inflections.get(number);
      int cut = length - inflection.text().length();
      boolean fits = cut > 0 && word.endsWith(inflection.text()) && inflection.follows(word, cut);
      int base = fits ? commonestBase(word, beginnings, cut) : WordIndex.NONE;
      if (index.dictionaryCount(base) * 10L >= count) {
        suffixes.record(tails[cut], true, word, cut, length);
        index.addToParadigm(base, number);
        return;
      }
    }
    for (int cut = Math.max(SHORTEST_STEM, length - LONGEST_AFFIX); cut < length; cut++) {
      suffixes.record(
          tails[cut],
          index.dictionaryCount(commonestBase(word, beginnings, cut)) >= least,
          word,
          cut,
          length);
    }
  }

  /**
   * Returns the slot of the most frequent dictionary word that the letters before a cut may spell.
   */
  private int commonestBase(String word, long[] beginnings, int cut) {
    int best = WordIndex.NONE;
    for (int number = 0; number <= profile.spelling().size(); number++) {
      SpellingChange change = profile.change(number);
      int kept = change.kept(word, cut);
      int base = kept < 0 ? WordIndex.NONE : index.find(beginnings[kept], change.lexical());
      if (index.dictionaryCount(base) > index.dictionaryCount(best)
          && change.isCausedBy(word.substring(cut))
          && base != index.find(word)) {
        best = base;
      }
    }
    return best;
  }

  /** Returns the prefixes, each with the number of words that support it. */
  NavigableMap<String, Integer> prefixes() {
    NavigableMap<String, AffixScores.Scored> found = prefixes.above(AWARD, leastPasses);
    AffixScores.prune(found, AffixScores.Scored::passes, (first, second) -> List.of(first));
    return AffixScores.passes(found);
  }

  /** Returns the suffixes likewise. The profile's inflections are always among them. */
  NavigableMap<String, Integer> suffixes() {
    NavigableMap<String, AffixScores.Scored> found = suffixes.above(AWARD, leastPasses);
    profile.neverSuffixes().forEach(found::remove);
    NavigableMap<String, Integer> unpruned = AffixScores.passes(found);
    AffixScores.prune(found, AffixScores.Scored::passes, this::lexicalForms);
    NavigableMap<String, Integer> passes = AffixScores.passes(found);
    passes.keySet().removeIf(suffix -> isRespelling(suffix, unpruned));
    profile.inflectional().forEach(suffix -> passes.put(suffix, unpruned.getOrDefault(suffix, 1)));
    return passes;
  }

  // Almost anything is made of a single letter and something else, so such halves do not count.
  private List<String> lexicalForms(String first, String second) {
    return IntStream.rangeClosed(0, profile.spelling().size())
        .mapToObj(profile::change)
        .filter(change -> second.length() > 1 && change.isCausedBy(second))
        .map(change -> change.base(first, first.length()))
        .filter(form -> form.length() > 1)
        .toList();
  }

  /**
   * Tells whether a suffix is a better one with a changed letter more or less: -ier, -ement, -r.
   */
  private boolean isRespelling(String suffix, Map<String, Integer> passes) {
    int own = passes.getOrDefault(suffix, 0);
    for (SpellingChange change : profile.spelling()) {
      String letters = change.surface().isEmpty() ? change.lexical() : change.surface();
      boolean more =
          suffix.startsWith(letters)
              && passes.getOrDefault(suffix.substring(letters.length()), 0) > own * MUCH_BETTER;
      boolean less =
          change.surface().isEmpty()
              && change.isCausedBy(letters + suffix)
              && passes.getOrDefault(letters + suffix, 0) > own;
      if (more || less) {
        return true;
      }
    }
    return false;
  }
}
