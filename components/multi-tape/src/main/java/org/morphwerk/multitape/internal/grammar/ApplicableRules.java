package org.morphwerk.multitape.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The insertion rules or the other rules of a level, with a cache of those that the lexicon allows
 * at each position.
 */
public final class ApplicableRules {
  private final RuleLevel level;
  private final List<TapeRule> rules;
  private final @Nullable TapeLexicon lexicon;
  private final Map<TapeLexicon.Position, List<Option>> known = new ConcurrentHashMap<>();

  /** A rule, and where it leads. */
  public record Option(TapeRule rule, TapeLexicon.Move move) {}

  /**
   * Takes the rules in their order of precedence.
   *
   * @param analysis whether it is the surface that is known
   */
  public ApplicableRules(TapeGrammar grammar, int number, boolean insertions, boolean analysis) {
    level = grammar.levels().get(number);
    rules = level.rules(insertions, analysis);
    lexicon = number == 0 ? grammar.lexicon() : null;
  }

  public RuleLevel level() {
    return level;
  }

  public List<TapeRule> rules() {
    return rules;
  }

  public List<Option> at(TapeLexicon.Position position) {
    List<Option> options = known.get(position);
    if (options == null) {
      options = new ArrayList<>();
      for (TapeRule rule : rules) {
        for (TapeLexicon.Move move :
            lexicon == null
                ? List.of(new TapeLexicon.Move(position, List.of()))
                : lexicon.moves(position, rule)) {
          options.add(new Option(rule, move));
        }
      }
      known.put(position, options);
    }
    return options;
  }
}
