package org.morphwerk.terms.internal.extraction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.text.Document;
import org.morphwerk.terms.TermCandidate;

/**
 * Counts noun groups and their parts by lemma, and ranks them by C-value: a weight for the length,
 * times the count less the mean count in each longer group that holds the part.
 */
public final class CValueRanking {
  /** C-value weighs a length by its logarithm, which would leave out all single words. */
  private static final double ONE_WORD = 0.1;

  /** An adjective more often describes a thing than names a kind. */
  private static final double WITH_ADJECTIVE = 0.5;

  /** More words than these make a phrase no likelier to be a term. */
  private static final int FULL_LENGTH = 3;

  private final Map<String, Tally> tallies = new HashMap<>();
  private final Set<String> wholeGroups = new HashSet<>();
  private final Set<String> lowerCaseWords = new HashSet<>();

  /** One way in which a candidate is written, and the dictionary form that it gives. */
  private record Spelling(String written, String term, boolean inflected) {}

  /** What is known of a candidate. */
  private static final class Tally {
    private final Map<Spelling, Integer> spellings = new HashMap<>(2);
    private int length;
    private int count;
    private int withAdjective;
    private int nested;

    /** How many different groups it is nested in. */
    private int hosts;

    double score() {
      double weight =
          length == 1 ? ONE_WORD : Math.log(Math.min(length, FULL_LENGTH)) / Math.log(2);
      return weight
          * (2 * withAdjective > count ? WITH_ADJECTIVE : 1)
          * (count - (double) nested / Math.max(1, hosts));
    }
  }

  /** Counts the noun groups of an analysed text. */
  public void add(Document document) {
    NounGroups.forEach(document, this::add);
  }

  private void add(NounGroup group) {
    boolean fresh = wholeGroups.add(group.key());
    NounGroup core = group.core();
    Set<String> hosted = new HashSet<>();
    for (NounGroup part : group.parts()) {
      String key = part.key();
      Tally tally = tallies.computeIfAbsent(key, unused -> new Tally());
      tally.length = Math.max(tally.length, part.words().size());
      tally.count++;
      tally.withAdjective += part.hasOnlyNouns() ? 0 : 1;
      tally.spellings.merge(
          new Spelling(part.written(), part.dictionaryForm(), part.staysInflected()),
          1,
          Integer::sum);
      if (!part.equals(group) && !part.equals(core)) {
        tally.nested++;
        tally.hosts += fresh && hosted.add(key) ? 1 : 0;
      }
    }
    for (CandidateWord word : group.words()) {
      if (Character.isLowerCase(word.written().codePointAt(0))) {
        lowerCaseWords.addAll(List.of(word.form(), word.lemma()));
      }
    }
  }

  /**
   * Returns the candidates, best first. One that only ever stands inside the same longer one scores
   * 0, and is worth a look only if it is short.
   */
  public List<TermCandidate> candidates() {
    return tallies.values().stream()
        .filter(tally -> tally.score() > 0 || tally.length <= 2)
        .map(tally -> new TermCandidate(term(tally), tally.count, tally.score(), forms(tally)))
        .sorted(
            Comparator.comparingDouble(TermCandidate::score)
                .thenComparingInt(TermCandidate::count)
                .reversed()
                .thenComparing(TermCandidate::term))
        .toList();
  }

  private String term(Tally tally) {
    boolean inflected = tally.spellings.keySet().stream().allMatch(Spelling::inflected);
    Map<String, Integer> terms = new HashMap<>();
    tally.spellings.forEach(
        (spelling, count) -> {
          if (spelling.inflected() == inflected) {
            terms.merge(lowerCasedUnlessName(spelling.term()), count, Integer::sum);
          }
        });
    return commonestFirst(terms).get(0);
  }

  /** Lower-cases a term if the text also has each of its capitalised words in lower case. */
  private String lowerCasedUnlessName(String term) {
    String plain =
        Arrays.stream(term.split(" ", -1))
            .map(word -> isCapitalised(word) ? lower(word) : word)
            .collect(Collectors.joining(" "));
    return Arrays.stream(term.split(" ", -1))
            .allMatch(word -> !isCapitalised(word) || lowerCaseWords.contains(lower(word)))
        ? plain
        : term;
  }

  private static boolean isCapitalised(String word) {
    return word.matches("\\p{Lu}\\p{Ll}.*");
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  private static List<String> forms(Tally tally) {
    Map<String, Integer> forms = new HashMap<>();
    tally.spellings.forEach(
        (spelling, count) -> forms.merge(spelling.written(), count, Integer::sum));
    return commonestFirst(forms);
  }

  /** Of two that are as common, the one in lower case comes first. */
  private static List<String> commonestFirst(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey())
                .reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
