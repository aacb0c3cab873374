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
  /** So many other words may stand among those of a term in a translation. */
  private static final int MOST_BETWEEN = 3;

  private static final Comparator<Match> IN_TEXT_ORDER =
      Comparator.comparingInt(Match::begin)
          .thenComparingInt(match -> -match.end)
          .thenComparingInt(Match::term);

  private final Vocabulary vocabulary;
  private final HiddenMembers hidden;

  /** For each term its words: without and with a remark, and with hyphens left out. */
  private final List<List<List<TermWord>>> terms = new ArrayList<>();

  /** The terms by each key of their first word, and by its first letters. */
  private final Map<String, Set<Integer>> byKey = new HashMap<>();

  private final Map<String, Set<Integer>> byStart = new HashMap<>();

  /**
   * A place where a term stands.
   *
   * @param term its number in the list
   * @param cautious whether it rests on a likeness of spelling, and not on the model's analysis
   */
  public record Match(int term, int begin, int end, boolean cautious) {}

  /** Prepares some terms. Without a model, only the same spelling is a sure match. */
  public TermMatcher(@Nullable Analyzer analyzer, List<String> texts) {
    vocabulary = new Vocabulary(analyzer);
    hidden = new HiddenMembers(vocabulary);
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
        words.forEach(word -> hidden.expect(word.word()));
        words.get(0).keys().forEach(key -> index(byKey, key));
        index(byStart, start(words.get(0).word().plain, Likeness.STEM));
      }
      terms.add(spellings);
    }
  }

  private List<TermWord> words(String text) {
    List<Token> tokens = Token.of(text, word -> vocabulary.of(word).known);
    return tokens.stream()
        .map(token -> text.substring(token.begin(), token.end()))
        .map(word -> TermWord.of(word, vocabulary.inAnyCase(word), tokens.size() == 1))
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
    Passage passage = new Passage(text, vocabulary, hidden, false);
    List<Match> found = new ArrayList<>();
    for (Passage.Unit unit : passage.units) {
      for (int term : starts(unit.word())) {
        for (List<TermWord> words : terms.get(term)) {
          if (text.startsWith(words.get(0).capitals(), unit.begin())) {
            new Walk(passage, term, words, TermWord::inSource, found).from(unit);
          }
        }
      }
    }
    return distinct(found);
  }

  private int[] starts(Word word) {
    int[] starts = word.starts;
    if (starts == null) {
      Set<Integer> all = new HashSet<>();
      word.keys.forEach(key -> all.addAll(byKey.getOrDefault(key, Set.of())));
      if (!word.known || !word.tagged) {
        word.farKeys.forEach(key -> all.addAll(byKey.getOrDefault(key, Set.of())));
        all.addAll(byStart.getOrDefault(start(word.plain, Likeness.STEM), Set.of()));
        all.addAll(byStart.getOrDefault(start(word.plain, Likeness.STEM - 1), Set.of()));
      }
      starts =
          all.stream()
              .filter(
                  term ->
                      terms.get(term).stream()
                          .anyMatch(words -> words.get(0).inSource(word) != Likeness.NONE))
              .mapToInt(Integer::intValue)
              .toArray();
      word.starts = starts;
    }
    return starts;
  }

  /** Returns where a translation has any of some terms. */
  public List<Match> check(String text, int[] wanted) {
    Passage passage = new Passage(text, vocabulary, hidden, true);
    List<Match> found = new ArrayList<>();
    for (int term : wanted) {
      int before = found.size();
      for (List<TermWord> words : terms.get(term)) {
        passage.units.forEach(new Walk(passage, term, words, TermWord::inTranslation, found)::from);
      }
      if (found.size() == before && !terms.get(term).isEmpty()) {
        scattered(passage, term).ifPresent(found::add);
      }
    }
    return distinct(found);
  }

  /** Looks for the words of a term close together, in any order. */
  private Optional<Match> scattered(Passage passage, int term) {
    List<TermWord> words = terms.get(term).get(0);
    List<List<Passage.Unit>> places = new ArrayList<>();
    for (TermWord word : words.size() > 1 ? words : List.<TermWord>of()) {
      places.add(
          passage.units.stream()
              .filter(unit -> word.inTranslation(unit.word()) != Likeness.NONE)
              .toList());
    }
    if (places.contains(List.of())) {
      return Optional.empty();
    }
    for (Passage.Unit first : places.stream().flatMap(List::stream).toList()) {
      Set<Integer> taken = new HashSet<>();
      int end = 0;
      for (List<Passage.Unit> units : places) {
        for (Passage.Unit unit : units) {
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
      Passage passage,
      int term,
      List<TermWord> words,
      BiFunction<TermWord, Word, Likeness> test,
      List<Match> found) {
    void from(Passage.Unit first) {
      Likeness start = test.apply(words.get(0), first.word()).and(first.certainty());
      if (start == Likeness.NONE) {
        return;
      }
      Map<Passage.Unit, Likeness> reached = Map.of(first, start);
      for (int i = 1; i < words.size() && !reached.isEmpty(); i++) {
        Map<Passage.Unit, Likeness> further = new LinkedHashMap<>();
        for (Map.Entry<Passage.Unit, Likeness> last : reached.entrySet()) {
          for (Passage.Unit unit : passage.at(last.getKey().next())) {
            Likeness likeness =
                test.apply(words.get(i), unit.word()).and(unit.certainty()).and(last.getValue());
            if (likeness != Likeness.NONE) {
              further.merge(unit, likeness, (old, other) -> old == Likeness.SURE ? old : other);
            }
          }
        }
        reached = further;
      }
      reached.forEach(
          (last, likeness) ->
              found.add(new Match(term, first.begin(), last.end(), likeness != Likeness.SURE)));
    }
  }
}
