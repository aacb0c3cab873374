package org.morphwerk.support.pairs;

/** A lexical symbol over a surface symbol. Each is a code point, or one of the constants. */
public record Column(int lexical, int surface) {
  public static final int NOTHING = 0;
  public static final int BOUNDARY = -1;
  public static final int EDGE = -2;

  /** Tells whether it needs a rule. A boundary is always deleted, so it needs none. */
  public boolean isSpecial() {
    return lexical != surface && lexical != BOUNDARY;
  }
}
