package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A text as all the words that may be read in it: tokens, their parts, and tokens written as one.
 */
final class Passage {
  private static final int MOST_JOINED = 3;

  final List<Unit> units = new ArrayList<>();
  private final Map<Integer, List<Unit>> byBegin = new HashMap<>();

  /**
   * A word at a place.
   *
   * @param next where the word after it begins
   * @param token the number of its first token
   */
  record Unit(Word word, int begin, int end, int next, int token, Likeness certainty) {}

  /** Reads a text. In a translation more is tried, since a term is expected there. */
  Passage(String text, Vocabulary vocabulary, HiddenMembers hidden, boolean translation) {
    List<Token> tokens = Token.of(text, word -> vocabulary.of(word).known);
    Word[] words = new Word[tokens.size()];
    for (int i = 0; i < words.length; i++) {
      Token token = tokens.get(i);
      String written = text.substring(token.begin(), token.end());
      Word word = vocabulary.of(written);
      words[i] = word;
      int next = i + 1 < words.length ? tokens.get(i + 1).begin() : text.length();
      add(new Unit(word, token.begin(), token.end(), next, i, Likeness.SURE));
      boolean guessing = translation || !word.known;
      for (Word.Piece piece : guessing ? hidden.withGuesses(word, written) : word.pieces) {
        if (guessing || !piece.guessed()) {
          add(
              new Unit(
                  piece.word(),
                  token.begin() + piece.begin(),
                  token.begin() + piece.end(),
                  piece.next() == written.length() ? next : token.begin() + piece.next(),
                  i,
                  piece.guessed() ? Likeness.CAUTIOUS : Likeness.SURE));
        }
      }
      String head = "";
      for (int first = i - 1;
          first >= Math.max(0, i + 1 - MOST_JOINED) && tokens.get(first + 1).hyphenated();
          first--) {
        head = words[first].folded + head;
        add(
            new Unit(
                joined(head, word),
                tokens.get(first).begin(),
                token.end(),
                next,
                first,
                Likeness.SURE));
      }
    }
  }

  private static Word joined(String head, Word last) {
    return new Word(
        head + last.folded,
        last.known,
        last.tagged,
        last.keys.stream().map(key -> head + key).collect(Collectors.toSet()));
  }

  private void add(Unit unit) {
    units.add(unit);
    byBegin.computeIfAbsent(unit.begin, key -> new ArrayList<>(2)).add(unit);
  }

  List<Unit> at(int offset) {
    return byBegin.getOrDefault(offset, List.of());
  }
}
