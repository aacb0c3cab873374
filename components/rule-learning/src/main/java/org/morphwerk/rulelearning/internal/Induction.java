package org.morphwerk.rulelearning.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.twolevel.support.LearnedGrammar;
import org.morphwerk.twolevel.support.PairAlignment;
import org.morphwerk.twolevel.support.Realiser;

/** Both phases of a method, with the check that the rules make each pair and nothing else. */
final class Induction {
  /** How often the paper's contexts are lengthened before a pair is given up as an exception. */
  private static final int REPAIRS = 8;

  private final PairFile file;
  private final LetterClasses classes;
  private final Progress progress;
  private final Map<String, Set<String>> forms = new HashMap<>();
  private final List<GrammarEntry> entries = new ArrayList<>();
  private final SymbolEscapes spelling;
  private List<Column> elsewhere = List.of();
  private List<LearnedRule> rules = List.of();

  Induction(PairFile file, LetterClasses classes, boolean paper, Progress progress) {
    this.file = file;
    this.classes = classes;
    this.progress = progress;
    progress.update("finding the affixes", 0, RuleLearning.STAGES);
    Map<WordPair, LexicalForm> found = segment(paper);
    for (WordPair pair : file.pairs()) {
      forms.computeIfAbsent(pair.reading(), key -> new HashSet<>()).add(pair.target());
      LexicalForm morphs = found.getOrDefault(pair, LexicalForm.whole(pair.target()));
      GrammarEntry entry = entry(pair, morphs);
      boolean suppletive = morphs.morphs().size() == 1 && !pair.source().contains(morphs.stem());
      entries.add(suppletive ? entry.asException() : entry);
    }
    spelling = new SymbolEscapes(entries);
    progress.update("finding the rules", 1, RuleLearning.STAGES);
    if (paper) {
      minimalContexts();
    } else {
      classContexts();
    }
  }

  private GrammarEntry entry(WordPair pair, LexicalForm morphs) {
    return new GrammarEntry(
        pair, morphs, PairAlignment.of(morphs, pair.target(), classes.vowels()::contains), false);
  }

  /** Segments the pairs that are not suppletive. Those that the user has segmented count too. */
  private Map<WordPair, LexicalForm> segment(boolean paper) {
    List<WordPair> related =
        file.pairs().stream()
            .filter(pair -> !EditSequence.between(pair.source(), pair.target()).isSuppletive())
            .toList();
    Map<WordPair, LexicalForm> found = new HashMap<>();
    if (paper) {
      related.stream()
          .collect(Collectors.groupingBy(WordPair::tags))
          .values()
          .forEach(alike -> found.putAll(EditGraph.segment(alike)));
    } else {
      found.putAll(PairSegmentation.segment(related));
    }
    found.putAll(file.given());
    return found;
  }

  private void classContexts() {
    ClassContexts first = new ClassContexts(entries, classes, spelling);
    elsewhere = first.elsewhere();
    rules = first.rules(pair -> true);
    for (int failed : failures().keySet()) {
      GrammarEntry entry = entries.get(failed);
      if (!file.given().containsKey(entry.pair())) {
        PairSegmentation.plain(entry.morphs(), entry.alignment().pieces())
            .ifPresent(plain -> entries.set(failed, entry(entry.pair(), plain)));
      }
    }
    ClassContexts second = new ClassContexts(entries, classes, spelling);
    elsewhere = second.elsewhere();
    while (true) {
      Set<WordPair> regular =
          entries.stream()
              .filter(entry -> !entry.listed())
              .map(GrammarEntry::pair)
              .collect(Collectors.toSet());
      rules = second.rules(regular::contains);
      Map<Integer, List<PairAlignment>> failures = failures();
      if (failures.isEmpty()) {
        return;
      }
      giveUp(failures);
    }
  }

  private void minimalContexts() {
    Set<MinimalContexts.Mistake> mistakes = new LinkedHashSet<>();
    for (int round = 0; ; round++) {
      rules = new MinimalContexts(entries, mistakes, spelling).rules();
      long contexts = rules.stream().flatMap(LearnedRule::allowed).count();
      if (contexts > Limit.LEARNED_CONTEXTS.value()) {
        throw SourceLocation.of(file.name())
            .error(
                "the paper's method does not suit these pairs, and the default one will do better: "
                    + Limit.LEARNED_CONTEXTS.exceeded("a grammar of " + contexts + " contexts"));
      }
      progress.update("checking the rules", 1, RuleLearning.STAGES);
      Map<Integer, List<PairAlignment>> failures = failures();
      if (failures.isEmpty()) {
        return;
      }
      int before = mistakes.size();
      if (round < REPAIRS) {
        failures.forEach(
            (failed, wrong) -> wrong.forEach(one -> mistakes.add(mistake(failed, one))));
      }
      if (mistakes.size() == before) {
        giveUp(failures);
        Set<PairAlignment> wanted =
            entries.stream().map(GrammarEntry::wanted).collect(Collectors.toSet());
        Set<Column> needed =
            wanted.stream().flatMap(one -> one.columns().stream()).collect(Collectors.toSet());
        mistakes.removeIf(
            one -> !wanted.contains(one.right()) || !needed.containsAll(one.wrong().columns()));
      }
    }
  }

  private MinimalContexts.Mistake mistake(int failed, PairAlignment wrong) {
    GrammarEntry entry = entries.get(failed);
    return entries.stream()
        .filter(other -> other.pair().source().equals(entry.pair().source()))
        .filter(other -> other.lexical().equals(entry.lexical()) && !other.wanted().equals(wrong))
        .map(other -> new MinimalContexts.Mistake(wrong, other.wanted()))
        .max(Comparator.comparingInt(MinimalContexts.Mistake::firstDifference))
        .orElseThrow();
  }

  /** Lists the failed pairs. If they were listed before, the pairs that mislead the rules are. */
  private void giveUp(Map<Integer, List<PairAlignment>> failures) {
    if (failures.keySet().stream().anyMatch(failed -> !entries.get(failed).listed())) {
      failures.keySet().forEach(failed -> entries.set(failed, entries.get(failed).asException()));
      return;
    }
    Set<Column> blamed =
        failures.values().stream()
            .flatMap(List::stream)
            .flatMap(wrong -> wrong.columns().stream())
            .filter(Column::isSpecial)
            .collect(Collectors.toSet());
    Predicate<GrammarEntry> misleads =
        entry -> !Collections.disjoint(entry.wanted().columns(), blamed);
    boolean found = entries.stream().anyMatch(misleads);
    if (!found && entries.stream().allMatch(GrammarEntry::listed)) {
      throw new IllegalStateException("the rules change a listed word");
    }
    entries.replaceAll(entry -> !found || misleads.test(entry) ? entry.asException() : entry);
  }

  /**
   * Compiles the rules, and returns the wrong forms of each entry that they fail, by its number.
   */
  private Map<Integer, List<PairAlignment>> failures() {
    Realiser realiser = LearnedGrammar.rules(twolc(), spelling.boundary());
    Map<Integer, List<PairAlignment>> failures = new TreeMap<>();
    for (int i = 0; i < entries.size(); i++) {
      WordPair pair = entries.get(i).pair();
      Set<String> right = requireNonNull(forms.get(pair.reading()));
      Realiser.Forms made = realiser.realise(entries.get(i).lexical());
      List<PairAlignment> wrong =
          made.found().stream().filter(one -> !right.contains(one.word())).toList();
      if (!made.complete()
          || !wrong.isEmpty()
          || made.found().stream().noneMatch(one -> one.word().equals(pair.target()))) {
        failures.put(i, wrong);
      }
    }
    return failures;
  }

  List<GrammarEntry> entries() {
    return entries;
  }

  List<LearnedRule> rules() {
    return rules;
  }

  int boundary() {
    return spelling.boundary();
  }

  String lexc() {
    return LexcText.of(entries, spelling);
  }

  String twolc() {
    Set<Column> usual = new HashSet<>(elsewhere);
    entries.stream()
        .flatMapToInt(entry -> (entry.pair().source() + entry.pair().target()).codePoints())
        .distinct()
        .forEach(letter -> usual.add(new Column(letter, letter)));
    return TwolcText.of(rules, usual, classes.byName(), spelling);
  }
}
