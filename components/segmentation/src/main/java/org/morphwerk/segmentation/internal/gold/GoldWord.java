package org.morphwerk.segmentation.internal.gold;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.morphwerk.core.MorphKind;

/**
 * A gold word as a trainer needs it: in normal form, and with letters for every morph.
 *
 * @param capital whether it was written with a capital first
 * @param alternatives the right analyses, of which there is at least one
 */
public record GoldWord(String word, boolean capital, List<List<Piece>> alternatives) {
  /**
   * One morph.
   *
   * @param lexical empty if the gold leaves it out, as SIGMORPHON does a hyphen; with spaces if it
   *     stands for several morphemes
   */
  public record Piece(String surface, String lexical, MorphKind kind) {}

  /** Returns the morphs of all alternatives, each once. */
  public Set<Piece> pieces() {
    Set<Piece> pieces = new HashSet<>();
    alternatives.forEach(pieces::addAll);
    return pieces;
  }
}
