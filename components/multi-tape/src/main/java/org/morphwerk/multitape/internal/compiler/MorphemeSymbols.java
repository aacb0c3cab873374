package org.morphwerk.multitape.internal.compiler;

/** Encodes each morpheme as one private-use character, which is its symbol in the transducer. */
public final class MorphemeSymbols {
  public static final int FIRST = 0xF0000;

  private MorphemeSymbols() {}

  static String of(int morpheme) {
    return Character.toString(FIRST + morpheme);
  }

  static int at(String text, int index) {
    return text.codePointAt(2 * index) - FIRST;
  }
}
