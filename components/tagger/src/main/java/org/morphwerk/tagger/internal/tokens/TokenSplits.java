package org.morphwerk.tagger.internal.tokens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.KnownLemma;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.ReadingTags;

/**
 * The ways to split one token into words, and their features. The first is to leave it whole.
 * Immutable.
 */
final class TokenSplits {
  /** A word that the treebank has this often, and never splits, stays whole. */
  private static final int SETTLED = 4;

  private static final TokenSplits NONE = new TokenSplits(List.of(), List.of(), new long[0]);

  private final List<List<String>> ways;
  private final List<long[]> ownFeatures;

  /** For each way, the hash of its words but for the stem. */
  private final long[] patterns;

  private TokenSplits(List<List<String>> ways, List<long[]> ownFeatures, long[] patterns) {
    this.ways = ways;
    this.ownFeatures = ownFeatures;
    this.patterns = patterns;
  }

  static TokenSplits of(
      String form,
      Vocabulary vocabulary,
      MultiwordLexicon lexicon,
      Function<String, AnalysedForm> analysed) {
    String key = vocabulary.spelling().lower(form);
    int whole = vocabulary.count(key);
    Map<List<String>, FeatureList> found = new LinkedHashMap<>();
    Map<List<String>, Long> patterns = new HashMap<>();
    lexicon
        .splits(key)
        .forEach(
            (words, count) -> {
              FeatureList features = found.computeIfAbsent(words, way -> new FeatureList());
              features.add(1, FeatureList.bucket(count), FeatureList.bucket(whole));
              features.add(2, Integer.signum(count - whole), Math.min(whole, 1));
              patterns.put(words, FeatureList.hash(words.toString()));
            });
    if (!found.isEmpty() || whole < SETTLED) {
      Supplier<AnalysedForm> word = new Lazy<>(() -> analysed.apply(form));
      lexicon.forEachRule(
          key,
          (rule, count) -> {
            List<String> words = rule.apply(rule.stem(key));
            FeatureList features = found.computeIfAbsent(words, way -> new FeatureList());
            features.add(3, FeatureList.bucket(count), Math.min(rule.end().length(), 5));
            describe(rule, form, words.get(rule.host()), vocabulary, features);
            for (ReadingTags reading : word.get().readings()) {
              features.add(4, rule.hash(), reading.last(1));
              features.add(5, rule.hash(), reading.first());
              reading.tags().forEach(tag -> features.add(6, tag));
            }
            patterns.put(words, rule.hash());
          });
    }
    if (found.isEmpty()) {
      return NONE;
    }
    List<List<String>> ways = List.copyOf(found.keySet());
    return new TokenSplits(
        ways,
        found.values().stream().map(FeatureList::distinct).toList(),
        ways.stream().mapToLong(way -> patterns.getOrDefault(way, 0L)).toArray());
  }

  private static void describe(
      SplitRule rule, String form, String host, Vocabulary vocabulary, FeatureList features) {
    long hash = rule.hash();
    String key = vocabulary.spelling().lower(form);
    int whole = vocabulary.count(key);
    int pos = vocabulary.usualPos(host);
    features.add(7, hash);
    features.add(8, hash, pos);
    features.add(9, pos, Math.min(whole, 2));
    features.add(
        10, hash, Math.min(whole, 2), Math.min(FeatureList.bucket(vocabulary.count(host)), 3));
    features.add(11, hash, Orthography.casing(form));
    features.add(12, hash, Math.min(host.length(), 7));
    for (int size = 1; size <= 4; size++) {
      long ending = FeatureList.hash(host, host.length() - size, host.length());
      features.add(13, hash, ending);
      features.add(14, ending);
    }
    vocabulary.entries(host).stream().limit(1).forEach(entry -> features.add(15, entry.tag()));
    KnownLemma lemma = vocabulary.lemma(host);
    features.add(16, hash, lemma == null ? 0 : lemma.partsOfSpeech());
    // A verb's ending may look like a clitic, so it matters what the token starts like.
    for (Vocabulary.Neighbour other : vocabulary.startingAlike(key, 2)) {
      int reach = Math.max(-3, Math.min(1, other.shared() - host.length()));
      features.add(17, hash, vocabulary.usualPos(other.key()));
      features.add(18, vocabulary.usualPos(other.key()), reach);
    }
    for (Vocabulary.Neighbour other : vocabulary.endingAlike(key, 1)) {
      features.add(19, hash, Math.max(-1, Math.min(4, other.shared() - rule.end().length())));
    }
  }

  boolean isEmpty() {
    return ways.isEmpty();
  }

  /** Returns the words of the way at an index of {@link #features}, from 1, in lower case. */
  List<String> words(int index) {
    return ways.get(index - 1);
  }

  /** Returns the features of each way, for the token at an index of its paragraph. */
  List<long[]> features(List<SentenceEnds.TokenView> tokens, int at) {
    SentenceEnds.TokenView before = at == 0 ? SentenceEnds.EDGE : tokens.get(at - 1);
    SentenceEnds.TokenView after = at + 1 == tokens.size() ? SentenceEnds.EDGE : tokens.get(at + 1);
    List<long[]> all = new ArrayList<>(List.of(new long[0]));
    for (int i = 0; i < patterns.length; i++) {
      FeatureList features = new FeatureList();
      for (long feature : ownFeatures.get(i)) {
        features.addHash(feature);
      }
      features.add(20, patterns[i], before.word());
      features.add(21, patterns[i], after.word());
      features.add(22, patterns[i], before.pos());
      features.add(23, patterns[i], after.pos());
      features.add(24, patterns[i], before.ending());
      features.add(25, patterns[i], after.ending());
      features.add(26, patterns[i], before.pos(), after.pos());
      all.add(features.toArray());
    }
    return all;
  }
}
