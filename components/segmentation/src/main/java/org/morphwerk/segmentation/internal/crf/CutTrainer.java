package org.morphwerk.segmentation.internal.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Progress;
import org.morphwerk.segmentation.internal.gold.GoldWord;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.learning.Weights;

/**
 * Finds the features of gold words, and turns their learned weights into a {@link CutScorer}.
 *
 * <p>Beside the {@link SharedFeatures} there are patterns: letter n-grams that add to the score of
 * the cuts inside them, or of a known morph inside them. Those with the same letters end up in one
 * node of a tree.
 */
final class CutTrainer {
  private static final int LONGEST_GRAM = 4;

  /** Letters at an edge of the word are more informative, so those n-grams may be longer. */
  private static final int LONGEST_AT_EDGE = 7;

  private static final int LONGEST_REST = 6;
  private static final float LEAST_WEIGHT = 0.04f;

  private final @Nullable WordListFeatures list;
  private final CutLikelihood likelihood = new CutLikelihood();
  private final FeatureNumbers numbers = new FeatureNumbers();
  private final List<Feature> features = new ArrayList<>();
  private int[] starts = new int[1024];

  /** Where it was first seen; a shared feature has no letters. Its weights lie side by side. */
  private record Feature(String padded, int from, byte letters, byte row, byte offset) {}

  private static final Feature SHARED = new Feature("", 0, (byte) 0, (byte) 0, (byte) 0);

  CutTrainer(@Nullable WordListFeatures list) {
    this.list = list;
  }

  /** Adds a gold word. The lexicon must have been built without that word. */
  void add(GoldWord example, List<Morph> hints, GoldLexicon lexicon) {
    List<int[]> paths = new ArrayList<>();
    for (List<GoldWord.Piece> pieces : example.alternatives()) {
      int[] path = pieces.stream().mapToInt(piece -> piece.surface().length()).toArray();
      Arrays.parallelPrefix(path, Integer::sum);
      if (paths.stream().noneMatch(other -> Arrays.equals(path, other))) {
        paths.add(path);
      }
    }
    String word = example.word();
    Word found = new Word(word);
    FeatureBuffer clues = new FeatureBuffer();
    SharedFeatures.addFrame(example.capital(), found.lattice, clues);
    found.addGrams();
    for (int begin = 0; begin < word.length(); begin++) {
      for (int end = begin + 1;
          end <= Math.min(word.length(), begin + GoldLexicon.LONGEST);
          end++) {
        long facts = lexicon.facts(word.substring(begin, end));
        if (facts != 0) {
          found.addKnown(facts, begin, end, clues);
        }
      }
    }
    if (list != null) {
      list.addTo(clues, word, hints, found.lattice);
    }
    for (int i = 0; i < clues.size; i++) {
      found.add(clues.features[i], SHARED, clues.places[i], 1);
    }
    likelihood.add(word.length(), found.numbered.build().toArray(), paths);
  }

  /** The features of one word. An offset runs from -1, where the edge before the word stands. */
  private final class Word {
    private final String padded;
    private final Lattice lattice;
    private final IntStream.Builder numbered = IntStream.builder();

    Word(String word) {
      padded = CutScorer.EDGE + word + CutScorer.EDGE;
      lattice = new Lattice(word.length());
    }

    void addGrams() {
      int length = lattice.length;
      for (int from = -1; from <= length; from++) {
        for (int to = from + 1; to <= Math.min(length + 1, from + LONGEST_AT_EDGE); to++) {
          if (to - from <= LONGEST_GRAM || from < 0 || to > length) {
            addPattern(from, to, Lattice.CUT, from, to - from + 1);
          }
        }
      }
    }

    void addKnown(long facts, int begin, int end, FeatureBuffer clues) {

      int length = lattice.length;
      int morph = lattice.morph(begin, end);
      SharedFeatures.addKnown(
          facts,
          SharedFeatures.position(begin, end, length),
          morph,
          Lattice.cut(begin == 0 ? end : begin),
          clues);
      if (SharedFeatures.needsEdit(facts)) {
        SharedFeatures.addEdit(facts, padded.charAt(end + 1), morph, clues);
      }
      if (!GoldLexicon.isMorph(facts)) {
        return;
      }
      int row = end - begin;
      addPattern(begin, end, row, begin, 1);
      addPattern(begin - 1, end, row, begin, 1);
      addPattern(begin, end + 1, row, begin, 1);
      if (begin > 0) {
        addPattern(begin - 2, end, row, begin, 1);
      }
      if (end < length) {
        addPattern(begin, end + 2, row, begin, 1);
      }
      if (end + 1 < length && length - end <= LONGEST_REST) {
        addPattern(begin, length + 1, row, begin, 1);
      }
    }

    private void addPattern(int from, int to, int row, int offset, int width) {
      long hash = row * 256L + offset - from;
      for (int i = from; i < to; i++) {
        hash = FeatureNumbers.join(hash, padded.charAt(i + 1));
      }
      add(
          hash,
          new Feature(padded, from + 1, (byte) (to - from), (byte) row, (byte) (offset - from)),
          lattice.place(row, offset),
          width);
    }

    void add(long hash, Feature feature, int place, int width) {
      int number = numbers.number(hash);
      if (number == features.size()) {
        features.add(feature);
        starts = number + 2 > starts.length ? Arrays.copyOf(starts, 2 * number) : starts;
        starts[number + 1] = starts[number] + width;
      }
      numbered.add(starts[number]).add(CutLikelihood.span(place, width));
    }
  }

  /** Learns the weights, for use with the lexicon of all gold words. */
  CutScorer train(GoldLexicon lexicon, Random random, Progress progress) {
    float[] weights = likelihood.run(starts[features.size()], random, progress);
    PatternTree.Builder patterns = new PatternTree.Builder();
    Weights.Builder shared = new Weights.Builder(1);
    long[] hashes = numbers.hashes();
    for (int number = 0; number < hashes.length; number++) {
      Feature feature = features.get(number);
      for (int at = starts[number]; at < starts[number + 1]; at++) {
        if (feature.letters == 0) {
          shared.add(hashes[number], new float[] {weights[at]}, 0);
        } else if (Math.abs(weights[at]) >= LEAST_WEIGHT) {
          patterns.add(
              feature.padded.substring(feature.from, feature.from + feature.letters),
              feature.row,
              feature.offset + at - starts[number],
              weights[at]);
        }
      }
    }
    long[] factsByMark =
        LongStream.concat(LongStream.of(0), lexicon.all().values().stream().mapToLong(one -> one))
            .distinct()
            .sorted()
            .toArray();
    lexicon
        .all()
        .forEach((text, facts) -> patterns.mark(text, Arrays.binarySearch(factsByMark, facts)));
    return new CutScorer(patterns.build(), factsByMark, shared.build());
  }
}
