package org.morphwerk.rulelearning.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.stream.Stream;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.support.Limit;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.twolevel.support.LearnedGrammar;
import org.morphwerk.twolevel.support.PairAlignment;
import org.morphwerk.twolevel.support.Realiser;
import org.morphwerk.twolevel.support.SegmentedPair;

/**
 * Learns a grammar: segments the pairs, finds rules, and checks that they generate each pair and
 * nothing else.
 */
public final class Induction {
  /** The method with letter classes, listed exceptions, and a ranked choice of affix. */
  public static final String RANKED = "ranked";

  /** The paper's method, unchanged. */
  public static final String THERON_CLOETE = "theron-cloete";

  private static final int STAGES = 4;

  /** How often the paper's contexts are lengthened before a pair is given up as an exception. */
  private static final int REPAIRS = 8;

  private final PairFile file;
  private final String method;
  private final LetterClasses classes;
  private final Progress progress;
  private final Map<String, Set<String>> forms = new HashMap<>();
  private final List<GrammarEntry> entries = new ArrayList<>();
  private final SymbolEscapes spelling;
  private List<Column> elsewhere = List.of();
  private List<LearnedRule> rules = List.of();

  /** Learns the grammar. {@code given} has letters by the name of their class. */
  public Induction(PairFile file, Map<String, String> given, String method, Progress progress) {
    this.file = file;
    this.method = method;
    classes = new LetterClasses(file.pairs(), given);
    this.progress = progress;
    progress.update("finding the affixes", 0, STAGES);
    boolean paper = method.equals(THERON_CLOETE);
    Map<WordPair, LexicalForm> found = segment(paper);
    for (WordPair pair : file.pairs()) {
      forms.computeIfAbsent(pair.reading(), key -> new HashSet<>()).add(pair.target());
      LexicalForm morphs = found.getOrDefault(pair, LexicalForm.whole(pair.target()));
      GrammarEntry entry = entry(pair, morphs);
      boolean suppletive = morphs.morphs().size() == 1 && !pair.source().contains(morphs.stem());
      entries.add(suppletive ? entry.asException() : entry);
    }
    spelling = new SymbolEscapes(entries);
    progress.update("finding the rules", 1, STAGES);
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
      progress.update("checking the rules", 1, STAGES);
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

  /**
   * Makes exceptions of the failed pairs. If they are exceptions already, it does so with the pairs
   * that mislead the rules.
   */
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

  public int exceptions() {
    return (int) entries.stream().filter(GrammarEntry::listed).count();
  }

  private List<LearnedRule.Context> contexts() {
    return rules.stream()
        .flatMap(rule -> Stream.concat(rule.allowed(), rule.exceptions().stream()))
        .toList();
  }

  public String summary() {
    return "%s with %s from %s, and listed %s"
        .formatted(
            count(rules.size(), "rule"),
            count(contexts().size(), "context"),
            count(entries.size(), "pair"),
            count(exceptions(), "exception"));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Compiles the same texts that are exported, and learns to choose affixes for other words. */
  public BuiltModel model() {
    progress.update("compiling", 2, STAGES);
    LearnedGrammar grammar = new LearnedGrammar(lexc(), twolc());

    for (WordPair pair : file.pairs()) {
      if (!grammar.generator().generate(pair.reading()).contains(pair.target())) {
        throw SourceLocation.of(file.name())
            .error(
                "lexc cannot spell the pair "
                    + pair
                    + ", which looks like one of its special symbols");
      }
    }
    progress.update("learning to choose affixes", 3, STAGES);
    Map<String, String> provenance = new HashMap<>(Map.of("method", method));
    ModelFile.recordInput(provenance, file.name(), segmentations().getBytes(UTF_8));
    List<SegmentedPair> pairs = entries.stream().map(GrammarEntry::segmented).toList();
    byte[] payload =
        grammar.payload(pairs, classes.likelyVowels(), spelling.boundary(), method.equals(RANKED));
    int length = contexts().stream().mapToInt(LearnedRule.Context::length).sum();
    return new BuiltModel(LearnedGrammar.KIND, provenance, payload, summary())
        .withStatistics(
            Map.of(
                "rules",
                rules.size(),
                "contexts",
                contexts().size(),
                "context-length",
                length,
                "exceptions",
                exceptions()));
  }

  public String segmentations() {
    Map<WordPair, LexicalForm> morphs = new HashMap<>();
    entries.forEach(entry -> morphs.put(entry.pair(), entry.morphs()));
    return new PairFile(file.name(), file.pairs(), morphs).text();
  }

  public String lexc() {
    return LexcText.of(entries, spelling);
  }

  public String twolc() {
    Set<Column> usual = new HashSet<>(elsewhere);
    entries.stream()
        .flatMapToInt(entry -> (entry.pair().source() + entry.pair().target()).codePoints())
        .distinct()
        .forEach(letter -> usual.add(new Column(letter, letter)));
    return TwolcText.of(rules, usual, classes.byName(), spelling);
  }
}
