package org.morphwerk.terms;

/**
 * A text and its translation. U+FFFC stands for an inline element that is not a word.
 *
 * @param id as the file names it, or else its number or its line
 * @param line where it starts in the file, counted from 1
 * @param context the {@code msgctxt} of a PO file; otherwise empty
 * @param source the original text
 * @param target its translation; empty if it has none
 */
public record Segment(String id, int line, String context, String source, String target) {}
