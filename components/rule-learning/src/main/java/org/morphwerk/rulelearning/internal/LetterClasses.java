package org.morphwerk.rulelearning.internal;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.pairs.WordPair;

/** Named sets of letters, among them always the vowels and the consonants. */
public final class LetterClasses {
  public static final String VOWEL = "Vowel";
  private static final String CONSONANT = "Cons";

  /** Vowels without their accents. They seed the search, which is unreliable on few words. */
  private static final String USUAL_VOWELS = "aeiouæøœıəɛɔɨʊɪαεηιουωаеиоуыэюяәөүұіє";

  /** Digraphs such as ch and sch would make vowels of some of these. */
  private static final String USUAL_CONSONANTS = "bcdfghjklmnpqrstxz";

  /** Latin, Greek and Cyrillic letters lie below this. */
  private static final int LAST_USUAL = 0x2000;

  private static final Set<String> KEYWORDS =
      Set.of("Alphabet", "Diacritics", "Sets", "Definitions", "Rules");

  private final Map<String, NavigableSet<Integer>> classes = new LinkedHashMap<>();

  /**
   * Takes the given classes, and finds the vowels and the consonants if they are not among them.
   *
   * @param given letters by the name of their class
   */
  public LetterClasses(List<WordPair> pairs, Map<String, String> given) {
    List<String> words =
        pairs.stream().flatMap(pair -> Stream.of(pair.source(), pair.target())).distinct().toList();
    NavigableSet<Integer> letters =
        letters(String.join("", words) + String.join("", given.values()));
    letters.removeIf(letter -> !Character.isAlphabetic(letter));
    String named = given.get(VOWEL);
    NavigableSet<Integer> vowels = named == null ? findVowels(words, letters) : letters(named);
    letters.removeAll(vowels);
    classes.put(VOWEL, vowels);
    classes.put(CONSONANT, letters);
    new TreeMap<>(given).forEach((name, members) -> classes.put(name, letters(members)));
  }

  private static NavigableSet<Integer> letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .filter(letter -> letter != ' ' && letter != ',')
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Refuses a class that twolc could not have. */
  public static void check(String name, String letters, SourceLocation place) {
    if (!name.matches("[A-Z][A-Za-z]+") || KEYWORDS.contains(name)) {
      throw place.error(
          "'"
              + name
              + "' cannot name a class; take a capital and more letters, as in Vowel or Front");
    }
    if (letters(letters).isEmpty() || letters.chars().anyMatch(Character::isISOControl)) {
      throw place.error("the class " + name + " needs its letters, as in aeiou");
    }
  }

  /** Sukhotin's method: a letter that has more consonants than vowels beside it is a vowel. */
  private static NavigableSet<Integer> findVowels(List<String> words, Set<Integer> letters) {
    Map<Integer, Map<Integer, Integer>> neighbours = new TreeMap<>();
    for (String word : words) {
      int[] small = word.codePoints().map(Character::toLowerCase).toArray();
      for (int i = 1; i < small.length; i++) {
        if (small[i - 1] != small[i]
            && Character.isAlphabetic(small[i - 1])
            && Character.isAlphabetic(small[i])) {
          neighbours
              .computeIfAbsent(small[i], k -> new HashMap<>())
              .merge(small[i - 1], 1, Integer::sum);
          neighbours
              .computeIfAbsent(small[i - 1], k -> new HashMap<>())
              .merge(small[i], 1, Integer::sum);
        }
      }
    }
    Set<Integer> vowels =
        letters.stream()
            .map(Character::toLowerCase)
            .filter(LetterClasses::isUsualVowel)
            .collect(Collectors.toCollection(HashSet::new));
    boolean started = !vowels.isEmpty();
    while (true) {
      int best = -1;
      // Beside the usual vowels, another needs clear evidence.
      int most = started ? 10 : 0;
      for (Map.Entry<Integer, Map<Integer, Integer>> letter : neighbours.entrySet()) {
        int surplus =
            letter.getValue().entrySet().stream()
                .mapToInt(
                    one ->
                        one.getValue() * (vowels.contains(one.getKey()) ? (started ? -2 : -1) : 1))
                .sum();
        if (surplus > most
            && !vowels.contains(letter.getKey())
            && USUAL_CONSONANTS.indexOf(letter.getKey()) < 0) {
          most = surplus;
          best = letter.getKey();
        }
      }
      if (best < 0) {
        return letters.stream()
            .filter(letter -> vowels.contains(Character.toLowerCase(letter)))
            .collect(Collectors.toCollection(TreeSet::new));
      }
      vowels.add(best);
    }
  }

  private static boolean isUsualVowel(int letter) {
    String bare = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
    return USUAL_VOWELS.indexOf(bare.codePointAt(0)) >= 0 && letter != 'й' && letter != 'ў';
  }

  public Map<String, NavigableSet<Integer>> byName() {
    return classes;
  }

  /** Returns the vowels, with those of the usual ones that the pairs happen to lack. */
  public BitSet likelyVowels() {
    BitSet likely = new BitSet();
    IntStream.range(0, LAST_USUAL)
        .filter(letter -> isUsualVowel(Character.toLowerCase(letter)))
        .forEach(likely::set);
    requireNonNull(classes.get(CONSONANT)).forEach(likely::clear);
    vowels().forEach(likely::set);
    return likely;
  }

  public NavigableSet<Integer> vowels() {
    return requireNonNull(classes.get(VOWEL));
  }
}
