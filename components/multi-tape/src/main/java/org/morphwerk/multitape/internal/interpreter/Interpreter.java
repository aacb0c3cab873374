package org.morphwerk.multitape.internal.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.SymbolSplitter;
import org.morphwerk.multitape.internal.grammar.ApplicableRules;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.MorphemeMapping;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.support.Limit;

/** Finds partitions through one grammar, or through two that are composed. Threads may share it. */
public final class Interpreter implements MorphemeMapping {
  private final TapeGrammar grammar;
  private final boolean composed;
  private final Algebra algebra = new Algebra(Limit.STATES);

  /** The rules in order, by level, turn and direction. */
  private final Map<List<Object>, ApplicableRules> ordered = new ConcurrentHashMap<>();

  /** A partition for each level, and what is wrong with them. */
  public record Derivation(List<Partition> levels, List<Partition.Fault> faults) {
    public List<Morpheme> morphemes() {
      return levels.get(0).morphemes();
    }

    public int[] surface() {
      return levels.get(levels.size() - 1).surface();
    }
  }

  public Interpreter(TapeGrammar grammar) {
    this.grammar = grammar;
    composed = grammar.levels().size() > 1;
  }

  private ApplicableRules rules(int level, boolean insertions, boolean analysis) {
    return ordered.computeIfAbsent(
        List.of(level, insertions, analysis),
        key -> new ApplicableRules(grammar, level, insertions, analysis));
  }

  private PartitionSearch search(
      int level, PartitionSearch.Source source, @Nullable Automaton surface) {
    boolean analysis = surface != null;
    return new PartitionSearch(
        grammar, rules(level, true, analysis), rules(level, false, analysis), source, surface);
  }

  /**
   * Returns the derivations of a word, of some entries, or of both.
   *
   * @param withFaults whether those that break a rule are wanted too
   */
  public Found<Derivation> derive(
      @Nullable String word, @Nullable List<LexicalEntry> entries, boolean withFaults) {
    Automaton written = word == null ? null : spellings(word);
    PartitionSearch.Source source =
        new PartitionSearch.Source(entries == null ? null : tapes(entries), entries);
    List<Derivation> found = new ArrayList<>();
    PartitionSearch.Budget budget = new PartitionSearch.Budget();
    Consumer<Derivation> keep =
        one -> {
          if (found.size() < Limit.READINGS.value()) {
            found.add(one);
          } else {
            budget.exhaust();
          }
        };
    // With its entries known, the first grammar has few surfaces, and needs no guide.
    Automaton guide =
        !composed || written == null ? written : entries == null ? above(written) : null;
    search(0, source, guide)
        .run(
            withFaults,
            budget,
            first -> {
              List<Partition.Fault> faults = first.faults(grammar.levels().get(0));
              if (withFaults || faults.isEmpty()) {
                Derivation upper = new Derivation(List.of(first.copy()), faults);
                if (composed) {
                  second(upper.surface(), written)
                      .run(withFaults, budget, below(upper, withFaults, keep));
                } else {
                  keep.accept(upper);
                }
              }
            });
    return new Found<>(found, budget.capped());
  }

  private Consumer<Partition> below(
      Derivation upper, boolean withFaults, Consumer<Derivation> keep) {
    return second -> {
      List<Partition.Fault> faults = new ArrayList<>(upper.faults);
      faults.addAll(second.faults(grammar.levels().get(1)));
      if (withFaults || faults.isEmpty()) {
        keep.accept(new Derivation(List.of(upper.levels.get(0), second.copy()), faults));
      }
    };
  }

  private PartitionSearch second(int[] tape, @Nullable Automaton written) {
    return search(
        1,
        new PartitionSearch.Source(List.of(Arrays.stream(tape).boxed().toList()), null),
        written);
  }

  /** Returns the longest form that a second grammar gives a lemma, or else the lemma. */
  public String respell(String lemma) {
    if (!composed) {
      return lemma;
    }
    List<BitSet> alphabets = grammar.levels().get(0).alphabets;
    SymbolSplitter splitter =
        new SymbolSplitter(grammar.symbols(), alphabets.get(alphabets.size() - 1));
    List<String> forms = new ArrayList<>();
    second(splitter.split(lemma).stream().mapToInt(grammar.symbols()::find).toArray(), null)
        .run(
            false,
            new PartitionSearch.Budget(),
            one -> {
              if (one.faults(grammar.levels().get(1)).isEmpty()) {
                forms.add(grammar.spelling(one.surface()));
              }
            });
    return forms.stream().max(Comparator.comparingInt(String::length)).orElse(lemma);
  }

  private List<List<Integer>> tapes(List<LexicalEntry> entries) {
    List<List<Integer>> tapes = new ArrayList<>();
    grammar.levels().get(0).tapes.forEach(name -> tapes.add(new ArrayList<>()));
    for (LexicalEntry entry : entries) {
      tapes.get(entry.tape()).addAll(entry.symbols());
      tapes.get(entry.tape()).add(grammar.boundary());
    }
    return tapes;
  }

  /** Returns the strings of surface symbols that write a word. */
  private Automaton spellings(String word) {
    List<BitSet> alphabets = grammar.levels().get(composed ? 1 : 0).alphabets;
    Automaton.Builder builder = new Automaton.Builder();
    builder.reserve(word.length() + 1);
    builder.accept(word.length());
    for (int symbol : alphabets.get(alphabets.size() - 1).stream().toArray()) {
      String text = grammar.spelling(symbol);
      for (int at = 0; at <= word.length(); at++) {
        if (word.startsWith(text, at)) {
          builder.arc(at, symbol, at + text.length());
        }
      }
    }
    return algebra.minimal(builder.build());
  }

  /**
   * Returns all that the second grammar might write as a word, if its contexts are overlooked.
   * Where it drops vowels there is no end of that, and the first grammar's lexicon has to choose.
   */
  private Automaton above(Automaton written) {
    Automaton.Builder builder = new Automaton.Builder();
    builder.reserve(written.states());
    for (int state = 0; state < written.states(); state++) {
      if (written.accepts(state)) {
        builder.accept(state);
      }
      for (boolean insertions : new boolean[] {true, false}) {
        for (TapeRule rule : rules(1, insertions, true).rules()) {
          int target = state;
          for (int i = 0; i < rule.surface().length && target >= 0; i++) {
            target = written.next(target, rule.surface()[i]);
          }
          if (target >= 0) {
            builder.embed(
                state,
                Automaton.EPSILON,
                Automaton.string(rule.centre[0]),
                Automaton.EPSILON,
                target);
          }
        }
      }
    }
    return builder.build();
  }

  @Override
  public Found<List<Morpheme>> analyze(String word) {
    Found<Derivation> found = derive(word, null, false);
    return new Found<>(
        found.items().stream().map(Derivation::morphemes).distinct().toList(), found.capped());
  }

  @Override
  public Found<Form> generate(List<LexicalEntry> entries) {
    Found<Derivation> found = derive(null, entries, false);
    return new Found<>(
        found.items().stream()
            .map(one -> new Form(grammar.spelling(one.surface()), one.morphemes()))
            .distinct()
            .toList(),
        found.capped());
  }
}
