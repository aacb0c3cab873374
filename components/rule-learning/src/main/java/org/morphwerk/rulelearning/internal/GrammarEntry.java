package org.morphwerk.rulelearning.internal;

import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.twolevel.support.PairAlignment;
import org.morphwerk.twolevel.support.SegmentedPair;

/**
 * A word pair with its segmentation and its alignment.
 *
 * @param listed whether it is an exception, which the lexicon has as it is written
 */
record GrammarEntry(WordPair pair, LexicalForm morphs, PairAlignment alignment, boolean listed) {
  GrammarEntry asException() {
    return new GrammarEntry(pair, morphs, alignment, true);
  }

  /** Returns its form in the lexicon. */
  LexicalForm lexical() {
    return listed ? LexicalForm.whole(pair.target()) : morphs;
  }

  /** Returns the alignment that the rules must give that form. */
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
