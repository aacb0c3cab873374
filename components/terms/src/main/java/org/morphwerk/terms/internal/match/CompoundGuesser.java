package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Guesses that a word is a compound which the model does not split: it starts or ends with a word
 * of a term, and what is left is a word too.
 */
final class CompoundGuesser {
  private static final int SHORTEST = 4;
  private static final int LONGEST_WORD = 64;

  private final WordLookup lookup;
  private final Set<String> termWords = new HashSet<>();
  private final Set<String> termStarts = new HashSet<>();

  CompoundGuesser(WordLookup lookup) {
    this.lookup = lookup;
  }

  void expect(AnalyzedWord word) {
    if (word.folded.length() >= SHORTEST) {
      termWords.add(word.folded);
      termStarts.add(start(word.folded));
    }
  }

  /** Returns the pieces of a word, followed by the guessed ones. */
  List<AnalyzedWord.Piece> withGuesses(AnalyzedWord word, String text) {
    List<AnalyzedWord.Piece> all = word.allPieces;
    if (all == null) {
      all = lookup.hasModel() && text.length() <= LONGEST_WORD ? guess(word, text) : word.pieces;
      word.allPieces = all;
    }
    return all;
  }

  private List<AnalyzedWord.Piece> guess(AnalyzedWord word, String text) {
    List<AnalyzedWord.Piece> pieces = new ArrayList<>(word.pieces);
    int shortest = word.known ? SHORTEST : SHORTEST - 1;
    // Folding each piece is slow, and needed only where it changes the length, as for ß.
    String folded = word.folded.length() == text.length() ? word.folded : null;
    for (int cut = shortest; cut <= text.length() - shortest; cut++) {
      int to = cut + SHORTEST;
      if (to <= text.length()
          && termStarts.contains(
              folded == null
                  ? start(AnalyzedWord.fold(text.substring(cut)))
                  : folded.substring(cut, to))
          && isMember(text.substring(0, cut), word)) {
        AnalyzedWord last = lookup.inAnyCase(text.substring(cut));
        if (!word.negates(last)) {
          pieces.add(new AnalyzedWord.Piece(cut, text.length(), text.length(), last, true));
        }
      }
      for (int end = cut; end >= Math.max(SHORTEST, cut - 1); end--) {
        if (termWords.contains(
                folded == null
                    ? AnalyzedWord.fold(text.substring(0, end))
                    : folded.substring(0, end))
            && lookup.inAnyCase(text.substring(cut)).known) {
          pieces.add(new AnalyzedWord.Piece(0, end, cut, lookup.of(text.substring(0, end)), true));
        }
      }
    }
    return List.copyOf(pieces);
  }

  private static String start(String word) {
    return word.substring(0, Math.min(SHORTEST, word.length()));
  }

  /** A first member may have a linking letter. In an unknown word it may be a name or a typo. */
  private boolean isMember(String head, AnalyzedWord whole) {
    return (!whole.known && head.length() >= SHORTEST)
        || lookup.inAnyCase(head).known
        || (head.length() > SHORTEST
            && lookup.inAnyCase(head.substring(0, head.length() - 1)).known);
  }
}
