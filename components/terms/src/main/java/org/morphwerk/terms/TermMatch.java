package org.morphwerk.terms;

/**
 * An occurrence of a term in a text.
 *
 * @param begin the UTF-16 offset of its first character
 * @param end the offset after its last character
 * @param cautious whether the match rests on spelling, and not on a model's analysis
 */
public record TermMatch(int begin, int end, boolean cautious) {}
