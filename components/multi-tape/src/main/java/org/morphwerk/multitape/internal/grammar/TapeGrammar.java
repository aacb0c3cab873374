package org.morphwerk.multitape.internal.grammar;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Symbols;
import org.morphwerk.support.Choices;
import org.morphwerk.support.features.FeatureSpace;

/**
 * A multi-tape grammar: its two-level rules, its lexicon and its word grammar.
 *
 * @param levels the one with the lexicon, and perhaps a second whose only tape is the first's
 *     surface
 */
public record TapeGrammar(
    Symbols symbols,
    int boundary,
    FeatureSpace space,
    List<RuleLevel> levels,
    TapeLexicon lexicon,
    WordGrammar words,
    FollowSets follow,
    Respellings respellings) {

  /** Returns what a symbol of the last surface writes. */
  public String spelling(int symbol) {
    return levels.get(levels.size() - 1).unwritten.get(symbol) ? "" : symbols.text(symbol);
  }

  /** Returns the word that some symbols of the last surface write. */
  public String spelling(int[] surface) {
    return Arrays.stream(surface).mapToObj(this::spelling).collect(Collectors.joining());
  }

  /** Returns the grammar with some two-level rules switched off. */
  public TapeGrammar without(Collection<String> names) {
    List<String> known = levels.stream().flatMap(RuleLevel::names).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw SourceLocation.NOWHERE.error(Choices.unknown("rule", name, known));
      }
    }
    return new TapeGrammar(
        symbols,
        boundary,
        space,
        levels.stream().map(level -> level.without(names)).toList(),
        lexicon,
        words,
        follow,
        respellings);
  }
}
