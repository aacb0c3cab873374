package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Progress;

/**
 * Trains the transitional method with no labels: finds affixes, estimates {@link WordFormation} by
 * expectation maximisation, and stores the decision for each training word.
 */
final class TransitionalTrainer {
  /** More rounds fit the word list better, but do not improve the gold boundaries. */
  private static final int ROUNDS = 2;

  /** A spelling change needs to show in one word out of five to be as good as none. */
  private static final double CHANGE_SCALE = 5;

  private final List<String> words;
  private final WordTrees vocabulary;
  private final WordIndex index;
  private final LanguageProfile profile;
  private final Settings settings;
  private final Progress progress;

  private final long[] sortedCounts;

  private TransitionalTrainer(
      Map<String, Long> counts, LanguageProfile profile, Settings settings, Progress progress) {
    this.profile = profile;
    this.settings = settings;
    this.progress = progress;
    // Sorted, so that sums of doubles come out the same on every run.
    words = counts.keySet().stream().sorted().toList();
    vocabulary = WordTrees.of(counts, settings.dictionarySize());

    index = new WordIndex(vocabulary.forward(), vocabulary.outsideDictionary());
    sortedCounts = counts.values().stream().mapToLong(Long::longValue).sorted().toArray();
  }

  static TransitionalMethod train(
      Map<String, Long> counts, LanguageProfile profile, Settings settings, Progress progress) {
    progress.update("building letter trees", 0, 1);
    Map<String, Long> parts = new CliticSplitter(profile).words(counts);
    TransitionalTrainer trainer = new TransitionalTrainer(parts, profile, settings, progress);
    WordFormation model = trainer.firstGuess();
    for (int round = 1; round <= ROUNDS; round++) {
      model = trainer.reestimate(model, "estimating, round " + round + " of " + ROUNDS);
    }
    trainer.storeDecisions(model);
    return new TransitionalMethod(model);
  }

  private WordFormation firstGuess() {
    AffixInventory inventory =
        new AffixInventory(
            words, vocabulary, index, profile, sortedCounts[sortedCounts.length / 2], progress);
    double[] rootShares =
        words.stream()
            .mapToDouble(
                word -> LanguageProfile.longestEnding(word, profile.inflectional()) > 0 ? 0 : 1)
            .toArray();
    return new WordFormation(
        vocabulary,
        index,
        profile,
        settings.threshold(),
        settings.minStem(),
        BaseWeights.of(words, index),
        AffixTable.ofPrefixes(guessed(inventory.prefixes(), false)),
        AffixTable.ofSuffixes(guessed(inventory.suffixes(), true)),
        RootSpelling.estimate(words, rootShares),
        new LearnedAffix("root", MorphKind.ROOT, new double[] {0.3}, Paradigms.even(), profile),
        new LearnedAffix(
            "compound", MorphKind.ROOT, new double[] {0.03}, Paradigms.even(), profile));
  }

  private List<LearnedAffix> guessed(NavigableMap<String, Integer> passes, boolean suffix) {
    List<LearnedAffix> affixes = new ArrayList<>();
    passes.forEach(
        (text, passed) -> {
          double[] rates = new double[suffix ? profile.spelling().size() + 1 : 1];
          Arrays.fill(rates, passed / 10.0 / words.size());
          MorphKind kind = suffix ? profile.kindOf(text) : MorphKind.PREFIX;
          affixes.add(
              new LearnedAffix(
                  text,
                  kind != MorphKind.INFLECTIONAL && isMember(text) ? MorphKind.ROOT : kind,
                  rates,
                  Paradigms.even(),
                  profile));
        });
    return affixes;
  }

  /**
   * Tells whether an "affix" is a common word that makes many compounds, such as "man" or "sea".
   */
  private boolean isMember(String affix) {
    long common = sortedCounts[(int) (sortedCounts.length * 0.9)];
    return !profile.wordLikeAffixes().isEmpty()
        && !profile.wordLikeAffixes().contains(affix)
        && affix.length() >= BaseWeights.SHORTEST_MEMBER
        && vocabulary.count(affix) >= common;
  }

  private WordFormation reestimate(WordFormation model, String stage) {
    ExpectedCounts expected = new ExpectedCounts(model);
    double[] rootShares = new double[words.size()];
    boolean[] inflected = new boolean[words.size()];
    for (int i = 0; i < words.size(); i++) {

      ExpectedCounts.Shares shares = expected.add(words.get(i), index.find(words.get(i)));
      rootShares[i] = shares.root();
      inflected[i] = shares.inflected() > 0.5;
      progress.update(stage, i + 1, words.size());
    }
    for (int i = 0; i < words.size(); i++) {
      index.setInflected(index.find(words.get(i)), inflected[i]);
    }
    return new WordFormation(
        vocabulary,
        index,
        profile,
        model.threshold(),
        model.minStem(),
        model.weights(),
        AffixTable.ofPrefixes(surviving(model.prefixes(), expected, 1)),
        AffixTable.ofSuffixes(surviving(model.suffixes(), expected, profile.spelling().size() + 1)),
        RootSpelling.estimate(words, rootShares),
        estimated(model.root(), expected, 1),
        estimated(model.compound(), expected, 1));
  }

  private List<LearnedAffix> surviving(AffixTable table, ExpectedCounts expected, int changes) {
    double least = AffixInventory.leastPasses(words.size()) * 0.75;
    return table.all().stream()
        .filter(affix -> affix.isInflection() || expected.total(affix) >= least)
        .map(affix -> estimated(affix, expected, changes))
        .toList();
  }

  private LearnedAffix estimated(LearnedAffix affix, ExpectedCounts expected, int changes) {
    double plain = rate(expected.total(affix));
    double[] rates = new double[changes];
    Arrays.setAll(
        rates,
        change ->
            change == 0
                ? plain
                : Math.min(plain, CHANGE_SCALE * rate(expected.withChange(affix, change))));
    return new LearnedAffix(
        affix.text(), affix.kind(), rates, expected.paradigmOdds(affix), profile);
  }

  private double rate(double uses) {
    return (uses + 0.5) / (words.size() + 1);
  }

  private void storeDecisions(WordFormation model) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      Decision decision = new Decision(word.length());
      model.propose(word, false, decision);
      index.setStep(index.find(word), decision.step());
      progress.update("analysing the words", i + 1, words.size());
    }
  }
}
