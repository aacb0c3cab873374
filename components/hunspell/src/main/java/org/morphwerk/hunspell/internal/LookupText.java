package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A text that is looked up for a word, with a mapping from its offsets back to the word's. */
final class LookupText {
  private final String text;
  private final IntUnaryOperator origins;

  private LookupText(String text, IntUnaryOperator origins) {
    this.text = text;
    this.origins = origins;
  }

  static LookupText of(String word) {
    return new LookupText(word, offset -> offset);
  }

  String text() {
    return text;
  }

  /** Returns the offset in the word. One inside a replacement moves to the end of that. */
  int origin(int offset) {
    return origins.applyAsInt(offset);
  }

  /** Returns a text whose letters stand where those of this one do, though it may end sooner. */
  LookupText as(String other) {
    return new LookupText(other, origins);
  }

  /** Replaces pieces of a spelling, from left to right. */
  static final class Builder {
    private final LookupText source;
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> origins = new ArrayList<>(List.of(0));
    private int copied;

    Builder(LookupText source) {
      this.source = source;
    }

    Builder replace(int from, int to, String replacement) {
      for (; copied < from; copied++) {
        text.append(source.text.charAt(copied));
        origins.add(source.origin(copied + 1));
      }
      copied = to;
      text.append(replacement);
      origins.addAll(Collections.nCopies(replacement.length(), source.origin(to)));
      // What is dropped goes with the letter before it.
      if (!text.isEmpty()) {
        origins.set(text.length(), source.origin(to));
      }
      return this;
    }

    LookupText build() {
      replace(source.text.length(), source.text.length(), "");
      int shift = source.text.length() - text.length();
      // Past the end lies the full stop that an abbreviation may get back.
      return new LookupText(
          text.toString(), at -> at < origins.size() ? origins.get(at) : source.origin(at + shift));
    }
  }
}
