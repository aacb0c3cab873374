package org.morphwerk.core.text;

/**
 * A flat phrase, as in CoNLL-2000. Its positions are indices into {@link Sentence#words}.
 *
 * @param type such as {@code NP}
 * @param begin the index of its first word
 * @param end the index after its last word
 */
public record Chunk(String type, int begin, int end) {}
