package org.morphwerk.core;

/**
 * A stretch of a word, in UTF-16 offsets into the word as it was given.
 *
 * @param begin the offset of the first character
 * @param end the offset after the last; equal to {@code begin} for a morph that is not written
 */
public record Span(int begin, int end) {
  /** Refuses a negative offset or length. */
  public Span {
    if (begin < 0 || end < begin) {
      throw new IllegalArgumentException("not a span: " + begin + " to " + end);
    }
  }
}
