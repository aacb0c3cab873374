package org.morphwerk.tagger.internal.tokens;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.TaggedSentence;
import org.morphwerk.tagger.internal.corpus.TrainingToken;

/** The multiword tokens of a treebank, and the rules that follow from them. Immutable. */
final class MultiwordLexicon {
  private static final int LONGEST_ENDING = 12;

  /** For each token in lower case, how often it has which words. */
  private final Map<String, Map<List<String>, Integer>> splits;

  /** The rules by their ends, with how many different tokens each splits. */
  private final Map<String, Map<SplitRule, Integer>> rules = new HashMap<>();

  private MultiwordLexicon(Map<String, Map<List<String>, Integer>> splits) {
    this.splits = splits;
    splits.forEach(
        (token, ways) -> {
          for (List<String> words : ways.keySet()) {
            Stream.of(SplitRule.between(token, words), SplitRule.suffixal(token, words))
                .filter(Objects::nonNull)
                .distinct()
                .filter(rule -> !(rule.start() + rule.end()).isEmpty())
                .forEach(
                    rule ->
                        rules
                            .computeIfAbsent(rule.end(), end -> new LinkedHashMap<>())
                            .merge(rule, 1, Integer::sum));
          }
        });
    rules.values().forEach(byEnd -> byEnd.values().removeIf(count -> count < 2));
    rules.values().removeIf(Map::isEmpty);
  }

  static MultiwordLexicon of(Stream<TaggedSentence> sentences, Orthography spelling) {
    Map<String, Map<List<String>, Integer>> splits = new LinkedHashMap<>();
    sentences
        .flatMap(sentence -> sentence.tokens().stream())
        .filter(token -> token.words().size() > 1)
        .forEach(
            token ->
                splits
                    .computeIfAbsent(spelling.lower(token.form()), key -> new LinkedHashMap<>())
                    .merge(words(token, spelling), 1, Integer::sum));
    return new MultiwordLexicon(splits);
  }

  static List<String> words(TrainingToken token, Orthography spelling) {
    return token.words().stream().map(word -> spelling.lower(word.form())).toList();
  }

  int size() {
    return splits.size();
  }

  Map<List<String>, Integer> splits(String key) {
    return splits.getOrDefault(key, Map.of());
  }

  /** Goes through the rules that fit a token, with their counts. */
  void forEachRule(String key, BiConsumer<SplitRule, Integer> action) {
    for (int size = Math.min(LONGEST_ENDING, key.length() - 1);
        size >= 0 && !rules.isEmpty();
        size--) {
      rules
          .getOrDefault(key.substring(key.length() - size), Map.of())
          .forEach(
              (rule, count) -> {
                if (!rule.stem(key).isEmpty()) {
                  action.accept(rule, count);
                }
              });
    }
  }

  void write(ModelOutput out) {
    out.writeList(
        splits.entrySet(),
        token -> {
          out.writeString(token.getKey());
          out.writeList(
              token.getValue().entrySet(),
              way -> {
                out.writeStrings(way.getKey());
                out.writeCount(way.getValue());
              });
        });
  }

  static MultiwordLexicon read(ModelInput in) {
    Map<String, Map<List<String>, Integer>> splits = new LinkedHashMap<>();
    for (int tokens = in.readSize(2); tokens > 0; tokens--) {
      Map<List<String>, Integer> ways = new LinkedHashMap<>();
      splits.put(in.readString(), ways);
      for (int left = in.readSize(2); left > 0; left--) {
        List<String> words = in.readStrings();
        in.require(words.size() > 1 && !words.contains(""), "a multiword token lacks a word");
        ways.put(words, in.readIndex(Integer.MAX_VALUE));
      }
    }
    return new MultiwordLexicon(splits);
  }
}
