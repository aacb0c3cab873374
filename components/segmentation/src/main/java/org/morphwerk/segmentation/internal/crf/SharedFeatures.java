package org.morphwerk.segmentation.internal.crf;

/**
 * The features of cuts that name no letters, or only one, and so are shared by all words. The
 * numbers that start their hashes tell the templates apart, and are part of the model format.
 */
final class SharedFeatures {
  static final int FIRST = 1;
  static final int LAST = 2;
  static final int POSITIONS = 4;

  private static final int LONG_MORPH = 12;

  private SharedFeatures() {}

  /** Returns whether a morph is {@link #FIRST}, {@link #LAST}, both or neither. */
  static int position(int begin, int end, int length) {
    return (begin == 0 ? FIRST : 0) + (end == length ? LAST : 0);
  }

  /** Adds those that follow from the length of a word. */
  static void addFrame(boolean capital, Lattice lattice, FeatureBuffer clues) {
    int length = lattice.length;
    for (int end = 1; end <= length; end++) {
      int last = end == length ? 2 : 0;
      for (int begin = Math.max(1, end - LONG_MORPH); begin < end; begin++) {
        clues.add(1, (end - begin) * 4L + last, lattice.morph(begin, end));
      }
      clues.add(2, Math.min(end, 14) * 4L + last + (capital ? 1 : 0), lattice.morph(0, end));
      if (end < length) {
        clues.add(3, Math.min(end, 6) * 8L + Math.min(length - end, 6), Lattice.cut(end));
      }
    }
  }

  /**
   * Adds those of a string that the lexicon has.
   *
   * @param morph the place of its own score
   * @param cut that of its inner cut, if it is at one edge of the word
   */
  static void addKnown(long facts, int position, int morph, int cut, FeatureBuffer clues) {
    int letters = GoldLexicon.Fact.LETTERS.of(facts);
    long shape = letters * 4L + position;
    int prefix = GoldLexicon.Fact.PREFIX.of(facts);
    int root = GoldLexicon.Fact.ROOT.of(facts);
    int suffix = GoldLexicon.Fact.SUFFIX.of(facts);
    int run = Math.min(3, GoldLexicon.Fact.RUN.of(facts));
    int allomorph = GoldLexicon.Fact.ALLOMORPH.of(facts);
    int word = GoldLexicon.Fact.WORD.of(facts);
    int form = Math.min(1, GoldLexicon.Fact.FORM.of(facts));
    int runForm =
        GoldLexicon.Fact.RUN_FORM.of(facts)
            + 2 * Math.min(1, GoldLexicon.Fact.RUN_ALLOMORPH.of(facts));
    boolean known = GoldLexicon.isMorph(facts);
    long status =
        ((((run * 4L + word) * 4 + runForm) * 2 + form) * 2 + (known ? 1 : 0)) * 2
            + Math.min(1, allomorph);
    clues.add(7, status * 4 + position, morph);
    if (run > 0 || runForm > 0) {
      clues.add(8, shape * 4 + run, morph);
    }
    if ((position == FIRST || position == LAST) && letters > 2) {
      clues.add(9, shape * 4 + (known || allomorph > 0 ? 1 : 0) + (run + runForm > 0 ? 2 : 0), cut);
    }
    if (known) {
      clues.add(12, shape * 8 + root, morph);
      clues.add(13, ((prefix * 8L + root) * 8 + suffix) * 4 + position, morph);
    } else if (allomorph + form > 0) {
      clues.add(10, shape * 4 + Math.min(allomorph, 3), morph);
    }
  }

  /** Tells whether a string is a morph only if an edit has changed it. */
  static boolean needsEdit(long facts) {
    return GoldLexicon.Fact.ALLOMORPH.of(facts) > 0 && !GoldLexicon.isMorph(facts);
  }

  /** Adds the feature of such a string: the letter after it shows whether the edit is due. */
  static void addEdit(long facts, char next, int morph, FeatureBuffer clues) {
    clues.add(11, GoldLexicon.Fact.ALLOMORPH.of(facts) * 65536L + next, morph);
  }
}
