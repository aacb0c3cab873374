package org.morphwerk.terms.internal.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A noun with the content words around it.
 *
 * @param head the index of that noun
 */
record NounGroup(List<CandidateWord> words, int head) {
  /** Longer groups are lists or headings that have run together. */
  static final int MOST_WORDS = 6;

  /** Returns the groups inside this one, and itself unless it is too long. */
  List<NounGroup> parts() {
    List<NounGroup> parts = new ArrayList<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS); to++) {
        if (from <= head && head < to) {
          parts.add(new NounGroup(words.subList(from, to), head - from));
        } else if (to <= head && words.get(to - 1).isNoun()) {
          parts.add(new NounGroup(words.subList(from, to), to - 1 - from));
        } else if (from > head && words.get(from).isNoun()) {
          parts.add(new NounGroup(words.subList(from, to), 0));
        }
      }
    }
    return parts;
  }

  /** Returns what all inflections have in common, with or without hyphens. */
  String key() {
    return words.stream()
        .map(CandidateWord::lemma)
        .collect(Collectors.joining(" "))
        .replace('-', ' ')
        .toLowerCase(Locale.ROOT);
  }

  String written() {
    return words.stream().map(CandidateWord::written).collect(Collectors.joining(" "));
  }

  /**
   * Returns the group with its head as the lemma. An inflected adjective may agree with the head,
   * and then nothing is changed: "kleinen Haus" would be worse than "kleinen Häusern".
   */
  String dictionaryForm() {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < words.size(); i++) {
      text.add(i == head && !agrees() ? words.get(i).lemma() : words.get(i).form());
    }
    return text.toString();
  }

  /** Tells whether {@link #dictionaryForm} has to leave the head inflected. */
  boolean staysInflected() {
    return agrees() && words.get(head).isInflected();
  }

  boolean hasOnlyNouns() {
    return words.stream().allMatch(CandidateWord::isNoun);
  }

  /** Returns the group from its first noun on: "drive belt" for "new drive belt". */
  NounGroup core() {
    int from = (int) words.stream().takeWhile(word -> !word.isNoun()).count();
    return new NounGroup(words.subList(from, words.size()), head - from);
  }

  private boolean agrees() {
    return words.stream().anyMatch(word -> !word.isNoun() && word.isInflected());
  }
}
