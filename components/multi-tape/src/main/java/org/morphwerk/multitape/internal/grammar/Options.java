package org.morphwerk.multitape.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A level's rules for one turn, and those of them that the lexicon allows at each position. */
public final class Options {
  private final Level level;
  private final List<Rule> rules;
  private final @Nullable Lexicon lexicon;
  private final Map<Lexicon.Position, List<Option>> known = new ConcurrentHashMap<>();

  /** A rule, and where it leads. */
  public record Option(Rule rule, Lexicon.Move move) {}

  /**
   * Takes the rules in their order of precedence.
   *
   * @param analysis whether it is the surface that is known
   */
  public Options(Grammar grammar, int number, boolean insertions, boolean analysis) {
    level = grammar.levels().get(number);
    rules = level.rules(insertions, analysis);
    lexicon = number == 0 ? grammar.lexicon() : null;
  }

  public Level level() {
    return level;
  }

  public List<Rule> rules() {
    return rules;
  }

  public List<Option> at(Lexicon.Position position) {
    List<Option> options = known.get(position);
    if (options == null) {
      options = new ArrayList<>();
      for (Rule rule : rules) {
        for (Lexicon.Move move :
            lexicon == null
                ? List.of(new Lexicon.Move(position, List.of()))
                : lexicon.moves(position, rule)) {
          options.add(new Option(rule, move));
        }
      }
      known.put(position, options);
    }
    return options;
  }
}
