package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Guesses that a word is a compound which the model does not split: it starts or ends with a word
 * of a term, and what is left is a word too.
 */
final class HiddenMembers {
  private static final int SHORTEST = 4;
  private static final int LONGEST_WORD = 64;

  private final Vocabulary vocabulary;
  private final Set<String> termWords = new HashSet<>();
  private final Set<String> termStarts = new HashSet<>();

  HiddenMembers(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  void expect(Word word) {
    if (word.folded.length() >= SHORTEST) {
      termWords.add(word.folded);
      termStarts.add(start(word.folded));
    }
  }

  /** Returns the pieces of a word, followed by the guessed ones. */
  List<Word.Piece> withGuesses(Word word, String text) {
    List<Word.Piece> all = word.allPieces;
    if (all == null) {
      all =
          vocabulary.hasModel() && text.length() <= LONGEST_WORD ? guess(word, text) : word.pieces;
      word.allPieces = all;
    }
    return all;
  }

  private List<Word.Piece> guess(Word word, String text) {
    List<Word.Piece> pieces = new ArrayList<>(word.pieces);
    int shortest = word.known ? SHORTEST : SHORTEST - 1;
    // Folding each piece is slow, and needed only where it changes the length, as for ß.
    String folded = word.folded.length() == text.length() ? word.folded : null;
    for (int cut = shortest; cut <= text.length() - shortest; cut++) {
      int to = cut + SHORTEST;
      if (to <= text.length()
          && termStarts.contains(
              folded == null ? start(Word.fold(text.substring(cut))) : folded.substring(cut, to))
          && isMember(text.substring(0, cut), word)) {
        Word last = vocabulary.inAnyCase(text.substring(cut));
        if (!word.negates(last)) {
          pieces.add(new Word.Piece(cut, text.length(), text.length(), last, true));
        }
      }
      for (int end = cut; end >= Math.max(SHORTEST, cut - 1); end--) {
        if (termWords.contains(
                folded == null ? Word.fold(text.substring(0, end)) : folded.substring(0, end))
            && vocabulary.inAnyCase(text.substring(cut)).known) {
          pieces.add(new Word.Piece(0, end, cut, vocabulary.of(text.substring(0, end)), true));
        }
      }
    }
    return List.copyOf(pieces);
  }

  private static String start(String word) {
    return word.substring(0, Math.min(SHORTEST, word.length()));
  }

  /** A first member may have a linking letter. In an unknown word it may be a name, or a slip. */
  private boolean isMember(String head, Word whole) {
    return (!whole.known && head.length() >= SHORTEST)
        || vocabulary.inAnyCase(head).known
        || (head.length() > SHORTEST
            && vocabulary.inAnyCase(head.substring(0, head.length() - 1)).known);
  }
}
