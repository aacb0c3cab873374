package org.morphwerk.phrases.internal.written;

/**
 * The symbol, name and cost of a pattern. What it matches is in its level's automaton.
 *
 * @param where its file and line
 */
record PhrasePattern(String symbol, String name, double cost, String where) {}
