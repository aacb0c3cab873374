package org.morphwerk.tagger.internal.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.TagInventory;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;

/**
 * Tells how well a reading in an analyser's own tags agrees with a tag of the treebank. No treebank
 * says which reading is right, so this learns to tell a word's true tag from random ones by its
 * readings. Words with one reading then teach it those with several. Immutable.
 */
public final class ReadingAgreement {
  private static final int RANDOM_TAGS = 4;
  private static final int MOST_READINGS = 6;
  private static final int MOST_EXAMPLES = 15_000;

  private final TagInventory tags;
  private final Weights weights;

  private ReadingAgreement(TagInventory tags, Weights weights) {
    this.tags = tags;
    this.weights = weights;
  }

  public static ReadingAgreement train(
      Vocabulary vocabulary, Function<String, AnalysedForm> analysed) {
    TagInventory tags = vocabulary.tags();
    Random random = new Random(1);
    List<WordEntry> entries = new ArrayList<>(vocabulary.entries());
    entries.removeIf(entry -> analysed.apply(entry.form()).readings().isEmpty());
    Collections.shuffle(entries, random);
    // Frequent words go first, since the closed classes have few words to learn from.
    entries.sort(Comparator.comparingInt(entry -> -Math.min(entry.count(), 5)));
    RankerExamples examples = new RankerExamples();
    for (WordEntry entry : entries.subList(0, Math.min(MOST_EXAMPLES, entries.size()))) {
      List<ReadingTags> readings =
          likely(analysed.apply(entry.form()).readings(), entry, vocabulary.spelling());
      int[] offered = new int[1 + RANDOM_TAGS];
      List<long[]> pairs = new ArrayList<>();
      for (int i = 0; i < offered.length; i++) {
        offered[i] = (i == 0 ? entry : entries.get(random.nextInt(entries.size()))).tag();
        for (ReadingTags reading : readings) {
          pairs.add(features(reading, offered[i], tags));
          examples.admit(coarseFeatures(reading, offered[i], tags).toArray());
        }
      }
      examples.add(pairs, pair -> offered[pair / readings.size()] == entry.tag());
    }
    return new ReadingAgreement(tags, examples.train());
  }

  /** Returns the readings that have the right lemma, or all if none has. */
  private static List<ReadingTags> likely(
      List<ReadingTags> readings, WordEntry entry, Orthography spelling) {
    List<ReadingTags> same =
        readings.stream()
            .filter(
                one -> spelling.lower(one.reading().lemma().orElse("")).equals(entry.lemmaKey()))
            .toList();
    return (same.isEmpty() ? readings : same).stream().limit(MOST_READINGS).toList();
  }

  private static FeatureList coarseFeatures(ReadingTags reading, int tag, TagInventory tags) {
    FeatureList features = new FeatureList();
    features.add(1, reading.first(), tags.pos(tag));
    features.add(2, reading.signature(), tags.pos(tag));
    for (int value : tags.values(tag)) {
      features.add(3, reading.last(1), value);
    }
    return features;
  }

  private static long[] features(ReadingTags reading, int tag, TagInventory tags) {
    FeatureList features = coarseFeatures(reading, tag, tags);
    features.add(4, reading.signature(), tag);
    for (long name : reading.tags()) {
      features.add(5, name, tags.pos(tag));
      for (int value : tags.values(tag)) {
        features.add(6, name, value);
      }
    }
    return features.toArray();
  }

  /** Returns the logarithm of how much likelier a reading makes a tag, roughly. */
  public float score(ReadingTags reading, int tag) {
    return RankerExamples.score(weights, features(reading, tag, tags));
  }

  public void write(ModelOutput out) {
    weights.write(out);
  }

  public static ReadingAgreement read(ModelInput in, TagInventory tags) {
    return new ReadingAgreement(tags, Weights.read(in, 1));
  }
}
