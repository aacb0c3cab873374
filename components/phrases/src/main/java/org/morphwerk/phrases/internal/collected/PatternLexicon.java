package org.morphwerk.phrases.internal.collected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Trie;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.text.Letters;

/**
 * The collected patterns, in a trie of their symbols. A symbol is a tag, or one of the commonest
 * words with its tag.
 */
final class PatternLexicon {
  /** A longer chunk is left to the automaton, so that the time for a word is bounded. */
  private static final int LONGEST = 12;

  private final int tagCount;
  private final List<Frequent> frequent;
  private final List<Entry> entries;
  private final FeatureNumbers frequentNumbers = new FeatureNumbers();
  private final Trie trie = new Trie();

  /** By node, the patterns that end there. */
  private final List<int[]> endings = new ArrayList<>();

  /** A word that is a symbol of its own, in lower case. */
  record Frequent(String word, int tag) {}

  /** A pattern, and how often the text had it. */
  record Entry(int type, List<Integer> symbols, int count) {}

  PatternLexicon(int tagCount, List<Frequent> frequent, List<Entry> entries) {
    this.tagCount = tagCount;
    this.frequent = frequent;
    this.entries = entries;
    frequent.forEach(
        word ->
            frequentNumbers.number(FeatureNumbers.join(TokenFeatures.word(word.word), word.tag)));
    endings.add(new int[0]);
    for (int pattern = 0; pattern < entries.size(); pattern++) {
      int node = 0;
      for (int symbol : entries.get(pattern).symbols) {
        node = trie.follow(node, symbol);
        if (node == endings.size()) {
          endings.add(endings.get(0));
        }
      }
      int[] patterns = Arrays.copyOf(endings.get(node), endings.get(node).length + 1);
      patterns[patterns.length - 1] = pattern;
      endings.set(node, patterns);
    }
  }

  /**
   * Collects the patterns of some sentences.
   *
   * @param words how many of the commonest are symbols
   * @param leastCount of a pattern that is kept
   */
  static PatternLexicon collect(
      List<TrainingSentence> examples, int tagCount, int words, int leastCount) {
    Map<Frequent, Integer> wordCounts = new LinkedHashMap<>();
    for (TrainingSentence example : examples) {
      for (int i = 0; i < example.tags().length; i++) {
        wordCounts.merge(
            new Frequent(example.forms().get(i).toLowerCase(Locale.ROOT), example.tags()[i]),
            1,
            Integer::sum);
      }
    }
    // In a small text even the commonest words are too rare to learn anything about.
    List<Frequent> frequent =
        commonest(wordCounts, 50).filter(word -> Letters.any(word.word)).limit(words).toList();
    PatternLexicon symbols = new PatternLexicon(tagCount, frequent, List.of());
    Map<Entry, Integer> counts = new LinkedHashMap<>();
    for (TrainingSentence example : examples) {
      int[] row = symbols.symbols(example.extractor(), example.tags());
      for (Tile tile : example.tiles()) {
        if (tile.type() != Tile.OUTSIDE && tile.end() - tile.begin() <= LONGEST) {
          counts.merge(
              new Entry(
                  tile.type(), Arrays.stream(row, tile.begin(), tile.end()).boxed().toList(), 0),
              1,
              Integer::sum);
        }
      }
    }
    return new PatternLexicon(
        tagCount,
        frequent,
        commonest(counts, leastCount)
            .map(entry -> new Entry(entry.type, entry.symbols, counts.getOrDefault(entry, 0)))
            .toList());
  }

  private static <T> Stream<T> commonest(Map<T, Integer> counts, int least) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= least)
        .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
        .map(Map.Entry::getKey);
  }

  int[] symbols(TokenFeatures extractor, int[] tags) {
    int[] symbols = new int[tags.length];
    for (int i = 0; i < tags.length; i++) {
      int word = frequentNumbers.find(FeatureNumbers.join(extractor.word(i), tags[i]));
      symbols[i] = word < 0 ? tags[i] : tagCount + word;
    }
    return symbols;
  }

  /**
   * Follows a symbol from a node, which is 0 at first. Returns 0 if no pattern continues with it.
   */
  int next(int node, int symbol) {
    return Math.max(0, trie.child(node, symbol));
  }

  int[] patternsAt(int node) {
    return endings.get(node);
  }

  /** Returns the number of the pattern for a tile, or {@link Tile#UNSEEN}. */
  int find(Tile tile, int[] symbols) {
    int node = next(0, symbols[tile.begin()]);
    for (int i = tile.begin() + 1; i < tile.end() && node > 0; i++) {
      node = next(node, symbols[i]);
    }
    return Arrays.stream(patternsAt(node))
        .filter(pattern -> entries.get(pattern).type == tile.type())
        .findFirst()
        .orElse(Tile.UNSEEN);
  }

  int tagCount() {
    return tagCount;
  }

  int symbolCount() {
    return tagCount + frequent.size();
  }

  List<Entry> entries() {
    return entries;
  }

  List<Frequent> frequent() {
    return frequent;
  }

  /** Returns the word that a symbol stands for, or null if it is a tag. */
  @Nullable Frequent word(int symbol) {
    return symbol < tagCount ? null : frequent.get(symbol - tagCount);
  }

  void write(ModelOutput out) {
    out.writeList(
        frequent,
        word -> {
          out.writeString(word.word);
          out.writeCount(word.tag);
        });
    out.writeList(
        entries,
        entry -> {
          out.writeCount(entry.type);
          out.writeList(entry.symbols, symbol -> out.writeCount(symbol));
          out.writeCount(entry.count);
        });
  }

  static PatternLexicon read(ModelInput in, int tagCount, int typeCount) {
    List<Frequent> frequent =
        in.readList(() -> new Frequent(in.readString(), in.readIndex(tagCount)));
    List<Entry> entries =
        in.readList(
            () ->
                new Entry(
                    in.readIndex(typeCount),
                    in.readList(() -> in.readIndex(tagCount + frequent.size())),
                    in.readIndex(Integer.MAX_VALUE)));
    in.require(entries.stream().noneMatch(entry -> entry.symbols.isEmpty()), "a pattern is empty");
    return new PatternLexicon(tagCount, frequent, entries);
  }
}
