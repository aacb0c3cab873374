package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;

/**
 * Finds the terms of one language in its texts, by whole words and whole morphs. Threads may share
 * it.
 */
public final class TermMatcher {
  /** At most this many other words may stand among those of a term in a translation. */
  private static final int MOST_BETWEEN = 3;

  private static final Comparator<Match> IN_TEXT_ORDER =
      Comparator.comparingInt(Match::begin)
          .thenComparingInt(match -> -match.end)
          .thenComparingInt(Match::term);

  private final WordLookup lookup;
  private final CompoundGuesser guesser;

  /** For each term its words: without and with a remark, and with hyphens left out. */
  private final List<List<List<TermWord>>> terms = new ArrayList<>();

  /** The terms by each key of their first word, and by its first letters. */
  private final Map<String, Set<Integer>> byKey = new HashMap<>();

  private final Map<String, Set<Integer>> byStart = new HashMap<>();

  /**
   * An occurrence of a term.
   *
   * @param term its number in the list
   * @param cautious whether it rests on similar spelling, and not on the model's analysis
   */
  public record Match(int term, int begin, int end, boolean cautious) {}

  /** Prepares some terms. Without a model, only the same spelling is a sure match. */
  public TermMatcher(@Nullable Analyzer analyzer, List<String> texts) {
    lookup = new WordLookup(analyzer);
    guesser = new CompoundGuesser(lookup);
    for (String text : texts) {
      List<List<TermWord>> spellings =
          Stream.of(Remarks.without(text), text)
              .flatMap(
                  one -> Stream.of(one, one.replaceAll("(?<=\\p{L})[-\u2010\u2011](?=\\p{L})", "")))
              .distinct()
              .map(this::words)
              .filter(words -> !words.isEmpty())
              .toList();
      for (List<TermWord> words : spellings) {
        words.forEach(word -> guesser.expect(word.word()));
        words.get(0).keys().forEach(key -> index(byKey, key));
        index(byStart, start(words.get(0).word().plain, MatchQuality.STEM));
      }
      terms.add(spellings);
    }
  }

  private List<TermWord> words(String text) {
    List<TokenSpan> tokens = TokenSpan.of(text, word -> lookup.of(word).known);
    return tokens.stream()
        .map(token -> text.substring(token.begin(), token.end()))
        .map(word -> TermWord.of(word, lookup.inAnyCase(word), tokens.size() == 1))
        .toList();
  }

  private void index(Map<String, Set<Integer>> index, String key) {
    index.computeIfAbsent(key, unused -> new HashSet<>()).add(terms.size());
  }

  private static String start(String word, int letters) {
    return word.substring(0, Math.min(letters, word.length()));
  }

  /** Returns every term in a source text, in its order, also those that lie inside others. */
  public List<Match> find(String text) {
    WordLattice lattice = new WordLattice(text, lookup, guesser, false);
    List<Match> found = new ArrayList<>();
    for (WordLattice.Unit unit : lattice.units) {
      for (int term : starts(unit.word())) {
        for (List<TermWord> words : terms.get(term)) {
          if (text.startsWith(words.get(0).capitals(), unit.begin())) {
            new Walk(lattice, term, words, TermWord::inSource, found).from(unit);
          }
        }
      }
    }
    return distinct(found);
  }

  private int[] starts(AnalyzedWord word) {
    int[] starts = word.starts;
    if (starts == null) {
      Set<Integer> all = new HashSet<>();
      word.keys.forEach(key -> all.addAll(byKey.getOrDefault(key, Set.of())));
      if (!word.known || !word.tagged) {
        word.weakKeys.forEach(key -> all.addAll(byKey.getOrDefault(key, Set.of())));
        all.addAll(byStart.getOrDefault(start(word.plain, MatchQuality.STEM), Set.of()));
        all.addAll(byStart.getOrDefault(start(word.plain, MatchQuality.STEM - 1), Set.of()));
      }
      starts =
          all.stream()
              .filter(
                  term ->
                      terms.get(term).stream()
                          .anyMatch(words -> words.get(0).inSource(word) != MatchQuality.NONE))
              .mapToInt(Integer::intValue)
              .toArray();
      word.starts = starts;
    }
    return starts;
  }

  /** Returns where a translation has any of some terms. */
  public List<Match> check(String text, int[] wanted) {
    WordLattice lattice = new WordLattice(text, lookup, guesser, true);
    List<Match> found = new ArrayList<>();
    for (int term : wanted) {
      int before = found.size();
      for (List<TermWord> words : terms.get(term)) {
        lattice.units.forEach(new Walk(lattice, term, words, TermWord::inTranslation, found)::from);
      }
      if (found.size() == before && !terms.get(term).isEmpty()) {
        scattered(lattice, term).ifPresent(found::add);
      }
    }
    return distinct(found);
  }

  /** Looks for the words of a term close together, in any order. */
  private Optional<Match> scattered(WordLattice lattice, int term) {
    List<TermWord> words = terms.get(term).get(0);
    List<List<WordLattice.Unit>> places = new ArrayList<>();
    for (TermWord word : words.size() > 1 ? words : List.<TermWord>of()) {
      places.add(
          lattice.units.stream()
              .filter(unit -> word.inTranslation(unit.word()) != MatchQuality.NONE)
              .toList());
    }
    if (places.contains(List.of())) {
      return Optional.empty();
    }
    for (WordLattice.Unit first : places.stream().flatMap(List::stream).toList()) {
      Set<Integer> taken = new HashSet<>();
      int end = 0;
      for (List<WordLattice.Unit> units : places) {
        for (WordLattice.Unit unit : units) {
          if (unit.begin() >= first.begin()
              && unit.token() < first.token() + words.size() + MOST_BETWEEN
              && taken.add(unit.begin())) {
            end = Math.max(end, unit.end());
            break;
          }
        }
      }
      if (taken.size() == words.size()) {
        return Optional.of(new Match(term, Collections.min(taken), end, true));
      }
    }
    return Optional.empty();
  }

  /** Of the matches of a term that overlap, keeps one: a sure one, and then the longest. */
  private static List<Match> distinct(List<Match> found) {
    found.sort(Comparator.comparing(Match::cautious).thenComparing(IN_TEXT_ORDER));
    Map<Integer, BitSet> covered = new HashMap<>();
    List<Match> kept = new ArrayList<>();
    for (Match match : found) {
      BitSet letters = covered.computeIfAbsent(match.term, key -> new BitSet());
      if (letters.get(match.begin, match.end).isEmpty()) {
        letters.set(match.begin, match.end);
        kept.add(match);
      }
    }
    kept.sort(IN_TEXT_ORDER);
    return kept;
  }

  /** Follows the words of a term through a text. */
  private record Walk(
      WordLattice lattice,
      int term,
      List<TermWord> words,
      BiFunction<TermWord, AnalyzedWord, MatchQuality> test,
      List<Match> found) {
    void from(WordLattice.Unit first) {
      MatchQuality start = test.apply(words.get(0), first.word()).and(first.certainty());
      if (start == MatchQuality.NONE) {
        return;
      }
      Map<WordLattice.Unit, MatchQuality> reached = Map.of(first, start);
      for (int i = 1; i < words.size() && !reached.isEmpty(); i++) {
        Map<WordLattice.Unit, MatchQuality> further = new LinkedHashMap<>();
        for (Map.Entry<WordLattice.Unit, MatchQuality> last : reached.entrySet()) {
          for (WordLattice.Unit unit : lattice.at(last.getKey().next())) {
            MatchQuality quality =
                test.apply(words.get(i), unit.word()).and(unit.certainty()).and(last.getValue());
            if (quality != MatchQuality.NONE) {
              further.merge(unit, quality, (old, other) -> old == MatchQuality.SURE ? old : other);
            }
          }
        }
        reached = further;
      }
      reached.forEach(
          (last, quality) ->
              found.add(new Match(term, first.begin(), last.end(), quality != MatchQuality.SURE)));
    }
  }
}
