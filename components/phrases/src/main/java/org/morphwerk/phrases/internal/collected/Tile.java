package org.morphwerk.phrases.internal.collected;

/**
 * A chunk, or a word outside all chunks.
 *
 * @param type {@link #OUTSIDE}, or the number of a chunk type
 * @param pattern the number of its pattern, or {@link #UNSEEN}
 */
record Tile(int type, int begin, int end, int pattern) {
  static final int OUTSIDE = 0;
  static final int UNSEEN = -1;

  // A word's label is its tile's type and one of these positions in it.
  static final int ALONE = 0;
  static final int FIRST = 1;
  static final int INSIDE = 2;
  static final int LAST = 3;
  static final int POSITIONS = 4;

  int label(int word) {
    return type * POSITIONS
        + (end - begin == 1 ? ALONE : word == begin ? FIRST : word == end - 1 ? LAST : INSIDE);
  }
}
