package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The CHECKCOMPOUND directives, which forbid some pairs of words to join in a compound. */
final class CompoundChecks {
  private final Dictionary dictionary;
  private final boolean noTriples;
  private final boolean noCapitals;
  private final List<Pattern> patterns;

  /** The common misspellings as rules that strip the right letters and put the wrong ones. */
  private final AffixIndex misspellings;

  /** The first words of the entries that have a space. */
  private final Set<String> pairStarts = new HashSet<>();

  /**
   * A joint that is forbidden, or that is written otherwise.
   *
   * @param end that of the first word; 0 if that has no suffix
   * @param replacement for both sides together; empty if there is none
   */
  record Pattern(String end, int endFlag, String start, int startFlag, String replacement) {
    boolean fitsFlags(AffixedWord first, AffixedWord second) {
      return (endFlag == Flags.UNUSED || first.rootHas(endFlag))
          && (startFlag == Flags.UNUSED || second.rootHas(startFlag));
    }

    boolean fits(CompoundPart first, String rest, AffixedWord second) {
      boolean starts = rest.length() >= start.length();
      for (int i = 0; starts && i < start.length(); i++) {
        starts = start.charAt(i) == '.' || start.charAt(i) == rest.charAt(i);
      }
      return starts
          && first.text().endsWith(end.startsWith("0") ? first.form().root().word() : end)
          && fitsFlags(first.form(), second);
    }
  }

  CompoundChecks(Dictionary dictionary) {
    this.dictionary = dictionary;
    Directives options = dictionary.options;
    noTriples = options.has("CHECKCOMPOUNDTRIPLE");
    noCapitals = options.has("CHECKCOMPOUNDCASE");
    patterns =
        options.lines("CHECKCOMPOUNDPATTERN").stream()
            .map(
                line ->
                    new Pattern(
                        Directives.cell(line, 0),
                        Directives.flagOf(Directives.cell(line, 1)),
                        Directives.cell(line, 2),
                        Directives.flagOf(Directives.cell(line, 3)),
                        Directives.cell(line, 4)))
            .toList();
    List<AffixRule> slips = new ArrayList<>();
    Condition anywhere = new Condition(".", false);
    for (List<String> line :
        options.has("CHECKCOMPOUNDREP") ? options.lines("REP") : List.<List<String>>of()) {
      String wrong = Directives.cell(line, 0).replace('_', ' ');
      String right = Directives.cell(line, 1).replace('_', ' ');
      if (!wrong.isEmpty() && !wrong.startsWith("^") && !wrong.endsWith("$")) {
        slips.add(
            new AffixRule(false, 0, false, right, wrong, anywhere, Flags.NONE, MorphFields.NONE));
      }
    }
    misspellings = new AffixIndex(slips, new BitSet());
    StringTable spellings = dictionary.words.spellings();
    for (int number = 0; number < spellings.size(); number++) {
      String word = spellings.get(number);
      if (word.indexOf(' ') > 0) {
        pairStarts.add(word.substring(0, word.indexOf(' ')));
      }
    }
  }

  List<Pattern> simplifications() {
    return patterns.stream().filter(pattern -> !pattern.replacement.isEmpty()).toList();
  }

  /** Tells whether the letters around a cut allow a joint. */
  boolean lettersAllow(String word, int cut) {
    char before = word.charAt(cut - 1);
    char after = word.charAt(cut);
    boolean triple =
        before == after
            && ((cut > 1 && word.charAt(cut - 2) == before)
                || (cut + 1 < word.length() && word.charAt(cut + 1) == after));
    // To Hunspell, all that has no other case is a capital.
    boolean capital =
        (Character.toUpperCase(before) == before || Character.toUpperCase(after) == after)
            && before != '-'
            && after != '-';
    return !(noTriples && triple) && !(noCapitals && capital) && !Character.isLowSurrogate(after);
  }

  boolean patternsAllow(CompoundPart first, String rest, AffixedWord second) {
    for (Pattern pattern : patterns) {
      if (pattern.fits(first, rest, second)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether a compound is more likely a misspelt word, or a listed pair without its space.
   */
  boolean looksMisspelt(String word) {
    char[] letters = word.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      int to = at;
      for (int node = AffixIndex.ROOT; node >= 0; node = misspellings.child(node, letters, to++)) {
        for (AffixIndex.Group slip : misspellings.groups(node)) {
          if (isListed(word.substring(0, at) + new String(slip.strip) + word.substring(to))) {
            return true;
          }
        }
      }
      if (!pairStarts.isEmpty()
          && pairStarts.contains(word.substring(0, at))
          && isListed(word.substring(0, at) + " " + word.substring(at))) {
        return true;
      }
    }
    return false;
  }

  private boolean isListed(String word) {
    return !AffixStripper.forms(dictionary, word, AffixStripper.Position.ALONE).isEmpty();
  }
}
