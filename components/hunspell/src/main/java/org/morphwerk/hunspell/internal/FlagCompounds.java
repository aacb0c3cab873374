package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits compounds whose parts have the flags for their places. */
final class FlagCompounds {
  /** Of the splits of what is left of a word, so many with the fewest parts are kept. */
  static final int MOST_SPLITS = 8;

  static final int MOST_PARTS = 100;

  private final Dictionary dictionary;
  private final Directives options;
  private final int anywhere;
  private final int begin;
  private final int middle;
  private final int end;
  private final int forbid;
  private final int needsCapital;
  private final boolean noRepeats;
  private final boolean shortTriples;
  private final CompoundChecks joints;
  private final List<CompoundChecks.Pattern> simplifications;
  private final CompoundLength counts;

  private FlagCompounds(Dictionary dictionary) {
    this.dictionary = dictionary;
    options = dictionary.options;
    anywhere = options.flag("COMPOUNDFLAG");
    begin = options.flag("COMPOUNDBEGIN");
    middle = options.flag("COMPOUNDMIDDLE");
    end = options.flag("COMPOUNDEND");
    forbid = options.flag("COMPOUNDFORBIDFLAG");
    needsCapital = options.flag("FORCEUCASE");
    noRepeats = options.has("CHECKCOMPOUNDDUP");
    shortTriples = options.has("SIMPLIFIEDTRIPLE");
    joints = new CompoundChecks(dictionary);
    simplifications = joints.simplifications();
    counts = new CompoundLength(options);
  }

  /** Returns null if the dictionary has no such compounds. */
  static @Nullable FlagCompounds of(Dictionary dictionary) {
    return dictionary.options.has("COMPOUNDFLAG") || dictionary.options.has("COMPOUNDBEGIN")
        ? new FlagCompounds(dictionary)
        : null;
  }

  List<List<CompoundPart>> split(String word, boolean capital) {
    return new Search(capital).splits(word, CompoundLength.Count.NONE, 0);
  }

  /** Keeps the first few of the splits that have the fewest parts. */
  static List<List<CompoundPart>> shortest(List<List<CompoundPart>> splits) {
    if (splits.size() < 2) {
      return splits;
    }
    int fewest = splits.stream().mapToInt(List::size).min().orElseThrow();
    return splits.stream().filter(parts -> parts.size() == fewest).limit(MOST_SPLITS).toList();
  }

  private boolean isBarred(AffixedWord form) {
    return form.rootHas(options.forbidden) || form.rootHas(Flags.HIDDEN);
  }

  private boolean mayJoin(AffixedWord form, int place) {
    return (form.has(anywhere) || form.has(place))
        && !form.affixHas(forbid)
        && !(form.isBare() && form.rootHas(options.needAffix));
  }

  /** Returns the first form of a text that may stand before another part, or null. */
  private @Nullable AffixedWord head(String text, boolean first) {
    List<AffixedWord> forms = AffixStripper.forms(dictionary, text, AffixStripper.Position.INSIDE);
    if (!forms.isEmpty() && forms.get(0).isBare() && forms.get(0).rootHas(forbid)) {
      return null;
    }
    int place = first ? begin : middle;
    for (AffixedWord form : forms) {
      if (mayJoin(form, place) && (form.has(place) || !form.suffixHas(end))) {
        return isBarred(form) ? null : form;
      }
    }
    return null;
  }

  /** The search for one word. */
  private final class Search {
    private final boolean capital;
    private final Map<String, List<List<CompoundPart>>> known = new HashMap<>();

    /** Set when a forbidden part rules out the later cuts of the text in hand too. */
    private boolean ruledOut;

    Search(boolean capital) {
      this.capital = capital;
    }

    List<List<CompoundPart>> splits(String word, CompoundLength.Count before, int depth) {
      List<List<CompoundPart>> found = new ArrayList<>();
      int last = Math.min(word.length() - options.shortestPart, dictionary.longestForm);
      for (int cut = options.shortestPart; cut <= last && !ruledOut; cut++) {
        String head = word.substring(0, cut);
        AffixedWord form = joints.lettersAllow(word, cut) ? head(head, depth == 0) : null;
        if (form != null) {
          CompoundPart first = new CompoundPart(form, head, word.length());
          join(first, word.substring(cut), null, before, depth, found);
          if (shortTriples && cut > 2 && word.charAt(cut - 1) == word.charAt(cut - 2)) {
            join(first, word.substring(cut - 1), null, before, depth, found);
          }
        }
        for (CompoundChecks.Pattern pattern : simplifications) {
          String whole = word.startsWith(pattern.replacement(), cut) ? head + pattern.end() : "";
          form = whole.isEmpty() ? null : head(whole, depth == 0);
          if (form != null) {
            String rest = pattern.start() + word.substring(cut + pattern.replacement().length());
            join(new CompoundPart(form, whole, word.length()), rest, pattern, before, depth, found);
          }
        }
      }
      ruledOut = false;
      return found.isEmpty() || joints.looksMisspelt(word) ? List.of() : shortest(found);
    }

    private void join(
        CompoundPart first,
        String rest,
        CompoundChecks.@Nullable Pattern simplified,
        CompoundLength.Count before,
        int depth,
        List<List<CompoundPart>> found) {
      CompoundLength.Count count = counts.plus(before, first);
      if (count == null) {
        return;
      }
      int size = found.size();
      for (AffixedWord form : AffixStripper.forms(dictionary, rest, AffixStripper.Position.LAST)) {
        if (mayJoin(form, end) && (capital || !form.rootHas(needsCapital))) {
          if (isBarred(form)) {
            ruledOut = found.size() == size;
            return;
          }
          if (fit(first, rest, form, simplified)
              && counts.mayEnd(count, form, rest)
              && !(noRepeats && form.root().equals(first.form().root()))) {
            found.add(List.of(first, new CompoundPart(form, rest, rest.length())));
          }
        }
      }
      // A split in two is shorter than any that is left to find.
      if (found.stream().noneMatch(parts -> parts.size() == 2)) {
        for (List<CompoundPart> parts : splitsOfRest(rest, count, depth + 1)) {
          if (fit(first, rest, parts.get(0).form(), simplified)
              && !startsMisspelt(first, rest, parts)) {
            found.add(first.before(parts));
          }
        }
      }
    }

    private boolean fit(
        CompoundPart first,
        String rest,
        AffixedWord next,
        CompoundChecks.@Nullable Pattern simplified) {
      return simplified == null
          ? joints.patternsAllow(first, rest, next)
          : simplified.fitsFlags(first.form(), next);
    }

    private boolean startsMisspelt(CompoundPart first, String rest, List<CompoundPart> parts) {
      String second = parts.get(0).form().root().word();
      return rest.startsWith(second) && joints.looksMisspelt(first.text() + second);
    }

    private List<List<CompoundPart>> splitsOfRest(
        String rest, CompoundLength.Count count, int depth) {
      String key = (char) count.words() + ((char) count.syllables() + rest);
      List<List<CompoundPart>> splits = known.get(key);
      if (splits == null) {
        // A simplified joint makes a new rest, so their number needs a bound of its own.
        boolean open = depth < MOST_PARTS && known.size() < MOST_PARTS * MOST_PARTS;
        known.put(key, List.of());
        splits = open ? splits(rest, count, depth) : List.of();
        known.put(key, splits);
      }
      return splits;
    }
  }
}
