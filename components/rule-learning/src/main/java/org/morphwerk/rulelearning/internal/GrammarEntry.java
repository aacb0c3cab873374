package org.morphwerk.rulelearning.internal;

import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.twolevel.support.PairAlignment;
import org.morphwerk.twolevel.support.SegmentedPair;

/**
 * A pair on its way into the grammar.
 *
 * @param listed whether it is an exception, which the lexicon has as it is written
 */
record GrammarEntry(WordPair pair, LexicalForm morphs, PairAlignment alignment, boolean listed) {
  GrammarEntry asException() {
    return new GrammarEntry(pair, morphs, alignment, true);
  }

  /** Returns what the lexicon has for it. */
  LexicalForm lexical() {
    return listed ? LexicalForm.whole(pair.target()) : morphs;
  }

  /** Returns what the rules must make of that. */
  PairAlignment wanted() {
    return listed ? PairAlignment.of(lexical(), pair.target(), letter -> false) : alignment;
  }

  SegmentedPair segmented() {
    return new SegmentedPair(pair, morphs, alignment.pieces());
  }

  String example() {
    return morphs + " → " + pair.target();
  }
}
