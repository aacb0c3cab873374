package org.morphwerk.multitape.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.grammar.WordGrammar;
import org.morphwerk.multitape.internal.grammar.WordRule;
import org.morphwerk.multitape.internal.interpreter.DerivationTable;
import org.morphwerk.multitape.internal.interpreter.Interpreter;

/** Explains how a word is derived, or shows the derivations that come closest to it. */
final class TapeExplainer {
  private static final int MOST_SHOWN = 6;
  private static final int MOST_MISSES = 3;

  private final TapeGrammar grammar;
  private final Interpreter interpreter;
  private final Function<LexicalEntry, String> lemmas;
  private final WordParses parses;
  private final DerivationTable traces;

  TapeExplainer(
      TapeGrammar grammar,
      Interpreter interpreter,
      WordParses parses,
      Function<LexicalEntry, String> lemmas) {
    this.parses = parses;
    this.grammar = grammar;
    this.interpreter = interpreter;
    this.lemmas = lemmas;
    traces = new DerivationTable(grammar);
  }

  /** Traces the readings of a word that some test accepts; none if it has none. */
  Optional<String> successes(String word, String read, Predicate<String> wanted) {
    List<Interpreter.Derivation> found =
        new ArrayList<>(interpreter.derive(read, null, false).items());
    found.sort(Comparator.comparing(Interpreter.Derivation::morphemes, Morpheme::compare));
    Map<String, String> texts = new LinkedHashMap<>();
    for (Interpreter.Derivation one : found) {
      for (WordGrammar.Node node : grammar.words().parse(one.morphemes())) {
        String reading =
            WordParses.lemma(one.morphemes(), lemmas) + WordParses.parse(node).ending();
        if (wanted.test(reading)) {
          texts.putIfAbsent(
              reading,
              word
                  + " has the reading "
                  + reading
                  + "\n"
                  + traces.of(one)
                  + tree(node, one.morphemes(), "  "));
        }
      }
    }
    String more =
        texts.size() > MOST_SHOWN
            ? "\nIt has " + (texts.size() - MOST_SHOWN) + " more readings.\n"
            : "";
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            texts.values().stream().limit(MOST_SHOWN).collect(Collectors.joining("\n", "", more)));
  }

  private static String tree(WordGrammar.Node node, List<Morpheme> morphemes, String indent) {
    WordRule rule = node.rule();
    if (rule == null) {
      LexicalEntry entry = morphemes.get(node.first()).entry();
      return indent
          + node.category()
          + " "
          + form(entry)
          + (entry.gloss().isEmpty() ? "" : " '" + entry.gloss() + "'")
          + "\n";
    }
    Features own = WordParses.ownFeatures(node);
    return indent
        + node.category()
        + (own.isEmpty() ? "" : "(" + own + ")")
        + " by "
        + rule.name()
        + "\n"
        + node.children().stream()
            .map(child -> tree(child, morphemes, indent + "  "))
            .collect(Collectors.joining());
  }

  private static String form(LexicalEntry entry) {
    return entry.form().isEmpty() ? "-" : entry.form();
  }

  private static String spelt(List<Morpheme> morphemes) {
    return morphemes.stream().map(one -> form(one.entry())).collect(Collectors.joining(" + "));
  }

  /**
   * Shows the derivations with the fewest faults: of any morphemes, or of some that are expected.
   */
  String failures(String read, @Nullable List<LexicalEntry> expected) {
    List<Interpreter.Derivation> misses =
        new ArrayList<>(interpreter.derive(read, expected, true).items());
    if (misses.isEmpty()) {
      return "  No rules lead from "
          + (expected == null ? "the lexicon" : "its morphemes")
          + " to these letters, even without their right contexts.\n";
    }
    ToIntFunction<Interpreter.Derivation> distance =
        one -> one.faults().size() * 2 + (parses.of(one.morphemes()).isEmpty() ? 3 : 0);
    misses.sort(
        Comparator.comparingInt(distance)
            .thenComparing(Interpreter.Derivation::morphemes, Morpheme::compare));
    Set<String> shown = new HashSet<>();
    return misses.stream()
        .filter(one -> distance.applyAsInt(one) == distance.applyAsInt(misses.get(0)))
        .filter(one -> shown.add(spelt(one.morphemes())))
        .limit(MOST_MISSES)
        .map(
            one ->
                "\n"
                    + spelt(one.morphemes())
                    + (one.faults().isEmpty()
                        ? " obeys the rules, but the word grammar refuses it"
                            + clash(one.morphemes())
                            + "\n"
                        : " breaks a rule:\n" + traces.of(one)))
        .collect(Collectors.joining());
  }

  private String clash(List<Morpheme> morphemes) {

    for (int later = 1; later < morphemes.size(); later++) {
      for (Morpheme earlier : morphemes.subList(0, later)) {
        String clashes =
            grammar.words().global(earlier.features()).clashes(morphemes.get(later).features());
        if (!clashes.isEmpty()) {
          return ": "
              + form(earlier.entry())
              + " does not go with "
              + form(morphemes.get(later).entry())
              + ", since its "
              + clashes;
        }
      }
    }
    return ": no rule joins these morphemes into a whole word";
  }
}
