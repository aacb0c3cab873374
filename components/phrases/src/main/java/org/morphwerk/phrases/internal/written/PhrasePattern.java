package org.morphwerk.phrases.internal.written;

/**
 * What a pattern makes, apart from what it matches.
 *
 * @param where its file and line
 */
record PhrasePattern(String symbol, String name, double cost, String where) {}
