package org.morphwerk.tagger.internal.tags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.TaggedSentence;
import org.morphwerk.tagger.internal.corpus.TrainingWord;
import org.morphwerk.tagger.internal.words.WordDescription;

/** The sentences that tags are learned from, with their features numbered. */
public final class TagExamples {
  /** A smaller treebank has too few features that recur. */
  private static final int LEAST_FOR_FILTER = 2_000;

  private final RecurringFeatures wordFeatures;
  private final RecurringFeatures contextFeatures;
  private final FeatureNumbers hints = new FeatureNumbers();
  private final List<Described> described = new ArrayList<>();
  private final List<Sequence> sequences = new ArrayList<>();
  private final int wordCount;

  private record Described(List<WordDescription> words, List<TrainingWord> gold, int start) {}

  /** The numbered features of a word, which its occurrences in a fold share. */
  static final class NumberedWord {
    final int[] features;
    final int[] hints;
    final int[] hintTags;

    private NumberedWord(int[] features, int[] hints, int[] hintTags) {
      this.features = features;
      this.hints = hints;
      this.hintTags = hintTags;
    }
  }

  /** A sentence, or a piece of a very long one. */
  static final class Sequence {
    final NumberedWord[] words;
    final int[][] contexts;
    final int[] tags;

    private Sequence(int length) {
      words = new NumberedWord[length];
      contexts = new int[length][];
      tags = new int[length];
    }
  }

  public TagExamples(int wordCount) {
    this.wordCount = wordCount;
    wordFeatures = new RecurringFeatures(wordCount < LEAST_FOR_FILTER);
    contextFeatures = new RecurringFeatures(wordCount < LEAST_FOR_FILTER);
  }

  /** Adds the sentences of one fold, whose words are described without the fold's own help. */
  public void addFold(List<TaggedSentence> fold, Function<String, WordDescription> describer) {
    wordFeatures.startFold();
    contextFeatures.startFold();
    Map<String, WordDescription> byForm = new HashMap<>();
    Function<String, WordDescription> newWord =
        form -> {
          WordDescription word = describer.apply(form);
          wordFeatures.see(word.features());
          return word;
        };
    for (TaggedSentence sentence : fold) {
      List<TrainingWord> all = sentence.words();
      int start = Orthography.firstWord(all, TrainingWord::form);
      for (int from = 0; from < all.size(); from += TagModel.LONGEST_PIECE) {
        List<TrainingWord> gold =
            all.subList(from, Math.min(all.size(), from + TagModel.LONGEST_PIECE));
        Described piece =
            new Described(
                gold.stream().map(word -> byForm.computeIfAbsent(word.form(), newWord)).toList(),
                gold,
                start - from);
        contexts(piece).forEach(contextFeatures::see);
        described.add(piece);
      }
    }
  }

  private static List<long[]> contexts(Described sentence) {
    WordDescription.NeighbourView[] views =
        sentence.words.stream()
            .map(WordDescription::view)
            .toArray(WordDescription.NeighbourView[]::new);
    return IntStream.range(0, views.length)
        .mapToObj(at -> ContextFeatures.of(views, at, at == sentence.start))
        .toList();
  }

  /** Numbers the features, once all folds are added. */
  public void finish() {
    wordFeatures.finish();
    contextFeatures.finish();
    IdentityHashMap<WordDescription, NumberedWord> numbered = new IdentityHashMap<>();
    for (Described sentence : described) {
      Sequence sequence = new Sequence(sentence.words.size());
      List<long[]> contexts = contexts(sentence);
      for (int at = 0; at < sequence.tags.length; at++) {
        sequence.words[at] = numbered.computeIfAbsent(sentence.words.get(at), this::number);
        sequence.contexts[at] = contextFeatures.numbers(contexts.get(at));
        sequence.tags[at] = sentence.gold.get(at).tag();
      }
      sequences.add(sequence);
    }
    described.clear();
  }

  private NumberedWord number(WordDescription word) {
    return new NumberedWord(
        wordFeatures.numbers(word.features()),
        Arrays.stream(word.hints()).mapToInt(hints::number).toArray(),
        word.hintTags());
  }

  /** Returns a list that the caller may shuffle. */
  List<Sequence> sequences() {
    return new ArrayList<>(sequences);
  }

  int wordCount() {
    return wordCount;
  }

  long[] wordHashes() {
    return wordFeatures.hashes();
  }

  long[] contextHashes() {
    return contextFeatures.hashes();
  }

  long[] hintHashes() {
    return hints.hashes();
  }
}
