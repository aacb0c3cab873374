package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * All the words that may be read in a text: tokens, members of compounds, and hyphenated tokens
 * joined.
 */
final class WordLattice {
  private static final int MOST_JOINED = 3;

  final List<Unit> units = new ArrayList<>();
  private final Map<Integer, List<Unit>> byBegin = new HashMap<>();

  /**
   * A word at a position in the text.
   *
   * @param next where the word after it begins
   * @param token the number of its first token
   */
  record Unit(AnalyzedWord word, int begin, int end, int next, int token, MatchQuality certainty) {}

  /** Reads a text. In a translation more is tried, since a term is expected there. */
  WordLattice(String text, WordLookup lookup, CompoundGuesser guesser, boolean translation) {
    List<TokenSpan> tokens = TokenSpan.of(text, word -> lookup.of(word).known);
    AnalyzedWord[] words = new AnalyzedWord[tokens.size()];
    for (int i = 0; i < words.length; i++) {
      TokenSpan token = tokens.get(i);
      String written = text.substring(token.begin(), token.end());
      AnalyzedWord word = lookup.of(written);
      words[i] = word;
      int next = i + 1 < words.length ? tokens.get(i + 1).begin() : text.length();
      add(new Unit(word, token.begin(), token.end(), next, i, MatchQuality.SURE));
      boolean guessing = translation || !word.known;
      for (AnalyzedWord.Piece piece : guessing ? guesser.withGuesses(word, written) : word.pieces) {
        if (guessing || !piece.guessed()) {
          add(
              new Unit(
                  piece.word(),
                  token.begin() + piece.begin(),
                  token.begin() + piece.end(),
                  piece.next() == written.length() ? next : token.begin() + piece.next(),
                  i,
                  piece.guessed() ? MatchQuality.CAUTIOUS : MatchQuality.SURE));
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
                MatchQuality.SURE));
      }
    }
  }

  private static AnalyzedWord joined(String head, AnalyzedWord last) {
    return new AnalyzedWord(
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
