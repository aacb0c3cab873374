package org.morphwerk.rulelearning.internal;

import org.morphwerk.support.pairs.Column;

/**
 * A place where a rule could apply: a lexical letter, or the gap before a boundary.
 *
 * @param left the place of its left neighbour in the lexical string
 * @param surface what is written there
 */
record Site(GrammarEntry entry, int[] lexical, int left, int right, int surface, double weight) {
  /** Marks an insertion of several letters, which an affix must explain rather than a rule. */
  static final int SEVERAL = -3;

  /** Returns the symbol at a distance from 0 on one side, or nothing beyond the word's edge. */
  int at(int direction, int distance) {
    int place = direction < 0 ? left - distance : right + distance;
    return place >= 0 && place < lexical.length ? lexical[place] : Column.NOTHING;
  }
}
