package org.morphwerk.core.text;

import java.util.List;
import java.util.Optional;
import org.morphwerk.core.Features;

/**
 * A phrase. Its positions are indices into {@link Sentence#words}.
 *
 * @param type its symbol, such as {@code NP}
 * @param begin the index of its first word
 * @param end the index after its last word
 * @param head the index of its head word; the head constituent is the inner phrase that has that
 *     word, if one has
 * @param features those that hold for the whole phrase
 * @param pattern the name of the pattern that matched, or empty
 * @param phrases the phrases directly inside it, from left to right
 */
public record Phrase(
    String type,
    int begin,
    int end,
    int head,
    Features features,
    String pattern,
    List<Phrase> phrases) {
  /** Copies the list, and refuses a head outside the phrase. */
  public Phrase {
    phrases = List.copyOf(phrases);
    if (begin < 0 || head < begin || head >= end) {
      throw new IllegalArgumentException(
          "the head " + head + " is not among the words " + begin + " to " + end);
    }
  }

  /** Returns the inner phrase that has the head word; nothing if that word is a direct child. */
  public Optional<Phrase> headPhrase() {
    return phrases.stream().filter(inner -> inner.begin <= head && head < inner.end).findFirst();
  }
}
