package org.morphwerk.multitape.internal.grammar;

import java.util.List;

/** A rule of the word grammar. */
public record WordRule(String name, WordCategory mother, List<WordCategory> daughters) {}
