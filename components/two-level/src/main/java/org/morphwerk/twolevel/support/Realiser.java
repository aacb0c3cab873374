package org.morphwerk.twolevel.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.fst.rules.RuleAutomaton;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.LexicalForm;

/** Runs compiled rules on lexical strings that are in no lexicon. Threads may share it. */
public final class Realiser {
  private static final int MOST_FORMS = 16;
  private static final int MOST_STEPS = 50_000;
  private static final int MOST_INSERTED = 40;

  private final Symbols symbols;
  private final FeasiblePairs pairs;
  private final RuleAutomaton[] rules;
  private final int boundary;

  /** The alignments that the rules allow, and whether the search saw them all. */
  public record Forms(List<PairAlignment> found, boolean complete) {}

  /**
   * Takes the rules of one twolc file.
   *
   * @param boundary the character that the file has for a morph boundary
   */
  public Realiser(Symbols symbols, FeasiblePairs pairs, List<RuleAutomaton> rules, int boundary) {
    this.symbols = symbols;
    this.pairs = pairs;
    this.rules = rules.toArray(RuleAutomaton[]::new);
    this.boundary = boundary;
  }

  public Forms realise(LexicalForm morphs) {
    Search search = new Search(morphs.lexical());
    search.from(0, new int[rules.length]);
    return new Forms(search.found, search.complete);
  }

  private int[] pairsOf(int lexical) {
    if (lexical == Column.EDGE) {
      return new int[] {FeasiblePairs.EDGE};
    }
    int symbol =
        lexical == boundary
            ? -1
            : symbols.find(Character.toString(lexical == Column.BOUNDARY ? boundary : lexical));
    return pairs.of(symbol < 0 ? Symbols.UNKNOWN : symbol);
  }

  /** One walk, depth first. */
  private final class Search {
    private final int[] lexical;
    private final int[][] choices;
    private final List<Column> path = new ArrayList<>();
    private final List<PairAlignment> found = new ArrayList<>(1);
    private int steps;
    private boolean complete = true;

    Search(int[] lexical) {
      this.lexical = lexical;
      choices = new int[lexical.length][];
      Arrays.setAll(choices, at -> pairsOf(lexical[at]));
    }

    void from(int at, int[] states) {
      if (++steps > MOST_STEPS || found.size() == MOST_FORMS || path.size() - at > MOST_INSERTED) {
        complete = false;
        return;
      }
      if (at < lexical.length) {
        for (int pair : choices[at]) {
          step(pair, lexical[at], at + 1, states);
        }
      } else if (IntStream.range(0, rules.length).allMatch(i -> rules[i].accepts(states[i]))) {
        found.add(new PairAlignment(List.copyOf(path)));
      }
      for (int pair : pairs.of(Symbols.EPSILON)) {
        step(pair, Column.NOTHING, at, states);
      }
    }

    private void step(int pair, int symbol, int next, int[] states) {
      int[] after = new int[states.length];
      for (int rule = 0; rule < rules.length; rule++) {
        after[rule] = rules[rule].next(states[rule], pair);
        if (after[rule] == RuleAutomaton.FAILED) {
          return;
        }
      }
      int written = pairs.surface(pair);
      int surface =
          written == Symbols.EPSILON
              ? Column.NOTHING
              : written < Symbols.FIRST ? symbol : symbols.text(written).codePointAt(0);
      path.add(new Column(symbol, surface));
      from(next, after);
      path.remove(path.size() - 1);
    }
  }
}
