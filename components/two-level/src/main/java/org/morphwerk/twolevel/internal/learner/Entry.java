package org.morphwerk.twolevel.internal.learner;

import org.morphwerk.twolevel.internal.pairs.Alignment;
import org.morphwerk.twolevel.internal.pairs.LexicalForm;
import org.morphwerk.twolevel.internal.pairs.SegmentedPair;
import org.morphwerk.twolevel.internal.pairs.WordPair;

/**
 * A pair on its way into the grammar.
 *
 * @param listed whether it is an exception, which the lexicon has as it is written
 */
record Entry(WordPair pair, LexicalForm morphs, Alignment alignment, boolean listed) {
  Entry asException() {
    return new Entry(pair, morphs, alignment, true);
  }

  /** Returns what the lexicon has for it. */
  LexicalForm lexical() {
    return listed ? LexicalForm.whole(pair.target()) : morphs;
  }

  /** Returns what the rules must make of that. */
  Alignment wanted() {
    return listed ? Alignment.of(lexical(), pair.target(), letter -> false) : alignment;
  }

  SegmentedPair segmented() {
    return new SegmentedPair(pair, morphs, alignment.pieces());
  }

  String example() {
    return morphs + " → " + pair.target();
  }
}
