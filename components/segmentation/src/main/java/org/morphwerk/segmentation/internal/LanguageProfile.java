package org.morphwerk.segmentation.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * The facts about a language that a segmenter is given rather than learns.
 *
 * @param possessive endings that come off first
 * @param preInflectional the exceptions to "inflection is outermost"
 * @param inflectional the inflectional suffixes; all others are learned
 * @param clitics further endings that come off with the possessives
 * @param onlyAfter for a suffix, the only stem endings that it follows
 * @param neverAfter for a suffix, stem endings that it never follows
 * @param neverSuffixes endings that only look like suffixes
 * @param spelling the changes that a suffix may cause in its stem
 * @param wordLikeAffixes affixes that are spelt like a word, yet make no compound
 * @param vowels the letters of which a stem must have one; empty if any stem will do
 */
public record LanguageProfile(
    List<String> possessive,
    List<PreInflectional> preInflectional,
    List<String> inflectional,
    List<String> clitics,
    NavigableMap<String, List<String>> onlyAfter,
    NavigableMap<String, List<String>> neverAfter,
    List<String> neverSuffixes,
    List<SpellingChange> spelling,
    List<String> wordLikeAffixes,
    String vowels) {

  /** A derivational suffix that stands outside an inflection, as in admitt-ed-ly. */
  record PreInflectional(String inflection, String suffix) {}

  /** Returns a spelling change by its number, where 0 is none. */
  SpellingChange change(int number) {
    return number == 0 ? SpellingChange.NONE : spelling.get(number - 1);
  }

  /** Returns how many letters of a word a stem must keep, so that it has a vowel. */
  int throughFirstVowel(String word) {
    for (int i = 0; i < word.length() && !vowels.isEmpty(); i++) {
      // A digit or a foreign letter may stand for a syllable: 1990s.
      if (vowels.indexOf(word.charAt(i)) >= 0 || word.charAt(i) < 'a' || word.charAt(i) > 'z') {
        return i + 1;
      }
    }
    return 1;
  }

  /** Returns the kind of a suffix. With no list of inflections, none can be called derivational. */
  public MorphKind kindOf(String suffix) {
    if (inflectional.isEmpty()) {
      return MorphKind.SUFFIX;
    }
    return inflectional.contains(suffix) ? MorphKind.INFLECTIONAL : MorphKind.DERIVATIONAL;
  }

  /** Returns the length of the longest ending that a word has after at least one more letter. */
  static int longestEnding(String word, List<String> endings) {
    int longest = 0;
    for (int i = 0; i < endings.size(); i++) {
      String ending = endings.get(i);
      if (ending.length() > longest && ending.length() < word.length() && word.endsWith(ending)) {
        longest = ending.length();
      }
    }
    return longest;
  }

  public void write(ModelOutput out) {
    out.writeStrings(possessive);
    out.writeList(
        preInflectional,
        pair -> {
          out.writeString(pair.inflection());
          out.writeString(pair.suffix());
        });
    out.writeStrings(inflectional);
    out.writeStrings(clitics);
    for (NavigableMap<String, List<String>> contexts : List.of(onlyAfter, neverAfter)) {
      out.writeStrings(contexts.keySet());
      contexts.values().forEach(out::writeStrings);
    }
    out.writeStrings(neverSuffixes);
    out.writeList(spelling, change -> change.write(out));
    out.writeStrings(wordLikeAffixes);
    out.writeString(vowels);
  }

  public static LanguageProfile read(ModelInput in) {
    return new LanguageProfile(
        in.readStrings(),
        in.readList(() -> new PreInflectional(in.readString(), in.readString())),
        in.readStrings(),
        in.readStrings(),
        readContexts(in),
        readContexts(in),
        in.readStrings(),
        in.readList(() -> SpellingChange.read(in)),
        in.readStrings(),
        in.readString());
  }

  private static NavigableMap<String, List<String>> readContexts(ModelInput in) {
    NavigableMap<String, List<String>> contexts = new TreeMap<>();
    in.readStrings().forEach(suffix -> contexts.put(suffix, in.readStrings()));
    return contexts;
  }
}
