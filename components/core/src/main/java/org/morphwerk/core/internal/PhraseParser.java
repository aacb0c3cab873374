package org.morphwerk.core.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;

/** Finds the phrases of sentences. Implementations are safe to share between threads. */
public interface PhraseParser {
  /**
   * A token.
   *
   * @param pos its part of speech in Universal Dependencies, if a tagger or a treebank gave one
   * @param tag the same in any other tag set
   * @param readings best first; perhaps none
   */
  record Word(String form, @Nullable String pos, @Nullable String tag, List<Reading> readings) {}

  /**
   * A phrase, or a word if it has no children.
   *
   * @param begin the index of its first word
   * @param end the index after its last
   * @param head the index of a phrase's head among its children; of a word, that of the reading
   *     which the parse chose, or -1
   * @param chunk its type as a chunk, if it is one
   */
  record Tree(
      String symbol,
      String pattern,
      int begin,
      int end,
      Features features,
      List<Tree> children,
      int head,
      @Nullable String chunk) {
    public static Tree word(int index, int reading) {
      return new Tree("", "", index, index + 1, Features.NONE, List.of(), reading, null);
    }

    public boolean isWord() {
      return children.isEmpty();
    }
  }

  /** Returns a row of trees that has every word. Those that no pattern covers stand alone in it. */
  List<Tree> parse(List<Word> sentence);

  /** Tells whether a tag that is not a universal one means anything to the parser. */
  default boolean heeds(String tag) {
    return true;
  }

  /** Says, for people, which patterns matched and what kept others from matching. */
  String explain(List<Word> sentence);
}
