package org.morphwerk.rulelearning.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.WordPair;

/**
 * Finds the rules of the ranked method. Its contexts have classes of letters, and one is kept only
 * if it is shorter than the list of the words that it explains.
 *
 * <p>They name only lexical symbols, so no rule depends on another. They have a morph boundary, so
 * no rule touches a listed exception, which has none.
 */
final class ClassContexts {
  private final LetterClasses classes;
  private final SymbolEscapes spelling;
  private final double price;
  private final Map<Integer, List<Site>> byLexical = new TreeMap<>();
  private final Set<Integer> written = new HashSet<>(Set.of(Column.NOTHING));
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Column> elsewhere = new ArrayList<>();

  /** A rule that is being learned. */
  private record Draft(
      Column centre,
      ContextSearch search,
      List<ContextSearch.Found> contexts,
      List<ContextSearch.Found> exceptions) {
    boolean fitsAny(List<ContextSearch.Found> some, Site site) {
      return some.stream().anyMatch(context -> search.fits(context, site));
    }

    boolean applies(Site site) {
      return fitsAny(contexts, site) && !fitsAny(exceptions, site);
    }

    boolean isWanted(Site site) {
      return site.surface() == centre.surface();
    }
  }

  ClassContexts(List<GrammarEntry> entries, LetterClasses classes, SymbolEscapes spelling) {
    this.classes = classes;
    this.spelling = spelling;
    // More pairs give more contexts that fit by chance, so the price rises with their number.
    price = Math.max(0.45, 0.3 * Math.log10(entries.size()));
    Map<String, Long> forms =
        entries.stream()
            .collect(Collectors.groupingBy(entry -> entry.pair().source(), Collectors.counting()));
    for (GrammarEntry entry : entries) {
      (entry.pair().source() + entry.pair().target()).codePoints().forEach(written::add);
      if (!entry.listed()) {
        // Many forms of one word are weaker evidence than one form each of many words.
        addSites(entry, 1 / Math.sqrt(forms.getOrDefault(entry.pair().source(), 1L).doubleValue()));
      }
    }
    byLexical.forEach(this::learn);
  }

  private void addSites(GrammarEntry entry, double weight) {
    int[] lexical = entry.morphs().lexical();
    int at = 0;
    int inserted = Column.NOTHING;
    for (Column column : entry.alignment().columns()) {
      if (column.lexical() == Column.NOTHING) {
        inserted = inserted == Column.NOTHING ? column.surface() : Site.SEVERAL;
        continue;
      }
      if (column.lexical() != Column.EDGE) {
        boolean gap = column.lexical() == Column.BOUNDARY;
        byLexical
            .computeIfAbsent(gap ? Column.NOTHING : column.lexical(), key -> new ArrayList<>())
            .add(
                new Site(
                    entry,
                    lexical,
                    at - 1,
                    gap ? at : at + 1,
                    gap ? inserted : column.surface(),
                    weight));
      }
      inserted = Column.NOTHING;
      at++;
    }
  }

  private static boolean isNearBoundary(Site site) {
    return IntStream.range(0, ContextSearch.REACH)
        .anyMatch(i -> site.at(-1, i) == Column.BOUNDARY || site.at(1, i) == Column.BOUNDARY);
  }

  /** Returns the surface symbols of some sites, the commonest first. */
  private static List<Integer> realisations(List<Site> sites) {
    return sites.stream()
        .collect(Collectors.groupingBy(Site::surface, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the pairs that hold where no rule applies, for symbols that are never written. */
  List<Column> elsewhere() {
    return elsewhere;
  }

  private void learn(int lexical, List<Site> sites) {
    if (written.contains(lexical)) {
      drafts.addAll(
          draft(lexical, lexical, sites.stream().filter(ClassContexts::isNearBoundary).toList()));
      return;
    }
    // The default realisation, which needs no rule, is the one that leaves the cheapest rules for
    // the others.
    Map<Integer, List<Draft>> choices = new LinkedHashMap<>();
    realisations(sites).forEach(usual -> choices.put(usual, draft(lexical, usual, sites)));
    Map.Entry<Integer, List<Draft>> best =
        Collections.min(
            choices.entrySet(),
            Comparator.comparingLong(one -> cost(one.getValue(), one.getKey(), sites)));
    elsewhere.add(new Column(lexical, best.getKey()));
    drafts.addAll(best.getValue());
  }

  /** Counts the contexts of some rules, and the sites that they get wrong. */
  private static long cost(List<Draft> rules, int usual, List<Site> sites) {
    long cost =
        rules.stream().mapToInt(rule -> rule.contexts.size() + rule.exceptions.size()).sum();
    for (Site site : sites) {
      Optional<Draft> first = rules.stream().filter(rule -> rule.applies(site)).findFirst();
      cost += site.surface() == first.map(rule -> rule.centre.surface()).orElse(usual) ? 0 : 1;
    }
    return cost;
  }

  private List<Draft> draft(int lexical, int usual, List<Site> sites) {
    boolean letter = written.contains(lexical);
    List<Draft> rivals = new ArrayList<>();
    for (int surface : realisations(sites)) {
      if (surface != usual && surface != Site.SEVERAL) {
        Draft draft =
            new Draft(
                new Column(lexical, surface),
                new ContextSearch(classes, price, letter, lexical == Column.NOTHING),
                new ArrayList<>(),
                new ArrayList<>());
        cover(draft, draft.contexts, sites, draft::isWanted);
        rivals.forEach(rival -> settle(rival, draft, sites));
        rivals.add(draft);
      }
    }
    for (Draft draft : rivals) {
      cover(
          draft,
          draft.exceptions,
          sites.stream().filter(draft::applies).toList(),
          site -> !draft.isWanted(site));
    }
    return rivals;
  }

  /**
   * Adds contexts for the wanted sites, the best first, for as long as one gains more than it
   * costs.
   */
  private static void cover(
      Draft draft, List<ContextSearch.Found> contexts, List<Site> sites, Predicate<Site> wanted) {
    List<Site> open = new ArrayList<>(sites);
    while (true) {
      Map<Boolean, List<Site>> parts = open.stream().collect(Collectors.partitioningBy(wanted));
      Optional<ContextSearch.Found> found =
          draft.search.best(requireNonNull(parts.get(true)), requireNonNull(parts.get(false)));
      if (found.isEmpty()) {
        return;
      }
      contexts.add(found.get());
      open.removeIf(site -> draft.search.fits(found.get(), site));
    }
  }

  /**
   * Where two rules could demand different things, the narrower context is the other's exception.
   */
  private static void settle(Draft one, Draft other, List<Site> sites) {
    ToLongFunction<ContextSearch.Found> width =
        context -> sites.stream().filter(site -> one.search.fits(context, site)).count();
    for (ContextSearch.Found first : one.contexts) {
      for (ContextSearch.Found second : other.contexts) {
        if (first.meets(second)
            && !one.exceptions.contains(second)
            && !other.exceptions.contains(first)) {
          if (width.applyAsLong(first) < width.applyAsLong(second)) {
            other.exceptions.add(first);
          } else {
            one.exceptions.add(second);
          }
        }
      }
    }
  }

  /** Drops the rules and contexts that no regular pair needs, and returns the rest. */
  List<LearnedRule> rules(Predicate<WordPair> regular) {
    drafts.removeIf(
        draft ->
            requireNonNull(byLexical.get(draft.centre.lexical())).stream()
                .noneMatch(site -> regular.test(site.entry().pair()) && draft.applies(site)));
    List<LearnedRule> rules = new ArrayList<>();
    for (Draft draft : drafts) {
      List<Site> sites =
          requireNonNull(byLexical.get(draft.centre.lexical())).stream()
              .filter(site -> regular.test(site.entry().pair()))
              .toList();
      List<LearnedRule.Context> contexts =
          contexts(draft, draft.contexts, sites.stream().filter(draft::applies)).stream()
              .filter(context -> context.cases() > 0)
              .toList();
      Stream<Site> excepted = sites.stream().filter(site -> draft.fitsAny(draft.contexts, site));
      rules.add(
          new LearnedRule(
              draft.centre, contexts, contexts(draft, draft.exceptions, excepted), List.of()));
    }
    return rules;
  }

  private List<LearnedRule.Context> contexts(
      Draft draft, List<ContextSearch.Found> found, Stream<Site> sites) {
    List<Site> open = sites.collect(Collectors.toCollection(ArrayList::new));
    List<LearnedRule.Context> contexts = new ArrayList<>();
    for (ContextSearch.Found context : found) {
      List<Site> cases = open.stream().filter(site -> draft.search.fits(context, site)).toList();
      open.removeIf(site -> draft.search.fits(context, site));
      List<ContextSearch.Element> all = new ArrayList<>(context.left());
      Collections.reverse(all);
      int centre = all.size();
      all.add(new ContextSearch.Element(Set.of(draft.centre.lexical()), "", false));
      all.addAll(context.right());
      contexts.add(
          new LearnedRule.Context(
              spell(all, 0, centre),
              spell(all, centre + 1, all.size()),
              all.size() - 1,
              cases.size(),
              cases.isEmpty() ? "" : cases.get(0).entry().example()));
    }
    return contexts;
  }

  private List<String> spell(List<ContextSearch.Element> all, int from, int to) {
    String skip = "[\\" + LetterClasses.VOWEL + ":]*";
    List<String> parts = new ArrayList<>();
    for (int i = from; i < to; i++) {
      ContextSearch.Element element = all.get(i);
      if (element.symbols().contains(Column.BOUNDARY) && i > 0 && mayInsertAfter(all.get(i - 1))) {
        parts.add("(0:)");
      }
      parts.addAll(
          !element.distant()
              ? List.of(spell(element))
              : from == 0 ? List.of(spell(element), skip) : List.of(skip, spell(element)));
    }
    return parts;
  }

  private boolean mayInsertAfter(ContextSearch.Element element) {
    ContextSearch.Found after = new ContextSearch.Found(List.of(element), List.of());
    return !element.distant()
        && !element.symbols().contains(Column.NOTHING)
        && drafts.stream()
            .filter(draft -> draft.centre.lexical() == Column.NOTHING)
            .flatMap(draft -> draft.contexts.stream())
            .anyMatch(after::meets);
  }

  private String spell(ContextSearch.Element element) {
    if (!element.name().isEmpty()) {
      return element.name() + ":";
    }
    int symbol = element.symbols().iterator().next();
    if (symbol < 0) {
      return spelling.pair(new Column(symbol, Column.NOTHING));
    }
    boolean changes =
        !written.contains(symbol)
            || drafts.stream().anyMatch(draft -> draft.centre.lexical() == symbol);
    return spelling.symbol(symbol) + (changes ? ":" : "");
  }
}
