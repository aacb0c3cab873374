package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Span;
import org.morphwerk.support.text.Letters;

/**
 * Converts the affixes and roots of a parse into morphs, with spans in the word as it was given.
 */
final class MorphLayout {
  private final Dictionary dictionary;
  private final Conversion output;
  private final String word;
  private final LookupText spelling;
  private final List<Morph> morphs = new ArrayList<>(4);

  /** The tags of affixes without letters that came before any morph. */
  private final List<String> waiting = new ArrayList<>(0);

  private int covered;

  private MorphLayout(Dictionary dictionary, Conversion output, String word, LookupText spelling) {
    this.dictionary = dictionary;
    this.output = output;
    this.word = word;
    this.spelling = spelling;
  }

  static List<Morph> of(
      Dictionary dictionary, Conversion output, String word, WordParser.Parse parse) {
    MorphLayout all = new MorphLayout(dictionary, output, word, parse.spelling());
    int length = parse.spelling().text().length();
    List<CompoundPart> parts = parse.parts();
    for (int i = 0, begin = 0; i < parts.size(); i++) {
      boolean last = i == parts.size() - 1;
      int end = last ? length : Math.max(begin, length - parts.get(i + 1).fromEnd());
      all.addPart(parts.get(i).form(), begin, end, parts.size() > 1, last);
      begin = end;
    }
    if (all.covered < word.length()) {
      all.morphs.add(
          Morph.of(
              word, all.covered, word.length(), word.substring(all.covered), MorphKind.LINKING));
    }
    return all.morphs;
  }

  /** Returns an affix without the letters that only respell the stem, as in H-aus, H-äus-er. */
  static String ownLetters(AffixRule affix) {
    String text = affix.text();
    String strip = affix.strip();
    if (affix.suffix()) {
      int respelt = Math.min(text.length(), strip.length());
      while (respelt > 0 && text.charAt(respelt - 1) != strip.charAt(respelt - 1)) {
        respelt--;
      }
      return text.substring(respelt);
    }
    int own = text.length() - strip.length();
    return text.regionMatches(true, own, strip, 0, strip.length()) ? text.substring(0, own) : text;
  }

  static MorphKind kind(AffixRule affix) {
    String text = ownLetters(affix);
    if (!Letters.any(affix.suffix() ? affix.text() : text)) {
      return MorphKind.LINKING;
    }
    if (!text.isEmpty() && "'’".indexOf(text.charAt(affix.suffix() ? 0 : text.length() - 1)) >= 0) {
      return MorphKind.CLITIC;
    }
    MorphFields fields = affix.fields();
    return !affix.suffix()
        ? MorphKind.PREFIX
        : fields.has("ds")
            ? MorphKind.DERIVATIONAL
            : fields.has("is") || fields.has("ts") ? MorphKind.INFLECTIONAL : MorphKind.SUFFIX;
  }

  /** Returns for each affix how many letters it shows, once the outer one has stripped some. */
  private static int[] shown(List<AffixRule> affixes) {
    int[] letters = new int[affixes.size()];
    for (int i = 0; i < letters.length; i++) {
      int stripped = i + 1 < letters.length ? affixes.get(i + 1).strip().length() : 0;
      letters[i] = Math.max(0, ownLetters(affixes.get(i)).length() - stripped);
    }
    return letters;
  }

  private void addPart(AffixedWord form, int begin, int end, boolean compound, boolean last) {
    int[] before = shown(form.prefixes());
    int[] after = shown(form.suffixes());
    int at = begin;
    for (int i = before.length - 1; i >= 0; i--) {
      AffixRule prefix = form.prefixes().get(i);
      // Where affixes have replaced the whole root, it takes their letters.
      at += at + before[i] < end ? before[i] : 0;
      add(at, ownLetters(prefix), kind(prefix), prefix.fields().tags(true));
    }
    int rootEnd = end;
    for (int letters : after) {
      rootEnd -= letters;
    }
    rootEnd = rootEnd > at ? rootEnd : end;
    addRoot(form, at, rootEnd, compound, last);
    at = rootEnd;
    for (int i = 0; i < after.length; i++) {
      AffixRule suffix = form.suffixes().get(i);
      at = Math.min(end, at + after[i]);
      MorphKind kind = kind(suffix);
      add(
          at,
          ownLetters(suffix),
          !last && kind == MorphKind.SUFFIX ? MorphKind.LINKING : kind,
          suffix.fields().tags(i == after.length - 1));
    }
  }

  private void addRoot(AffixedWord form, int begin, int end, boolean compound, boolean last) {
    WordTable.Entry root = form.root();
    String stem = root.stem();
    List<String> tags = root.fields().tags(form.suffixes().isEmpty());
    if (compound && !isFree(root.flags()) && stem.equals(root.word())) {
      // German dictionaries list the forms for compounds apart: tür for Tür, Arbeits for Arbeit.
      String free = freeWord(stem);
      String linked =
          free == null && !last && stem.endsWith("s")
              ? freeWord(stem.substring(0, stem.length() - 1))
              : null;
      if (linked != null && end - begin > 1) {
        add(end - 1, linked, MorphKind.ROOT, tags);
        add(end, "s", MorphKind.LINKING, List.of());
        return;
      }
      stem = free == null ? stem : free;
    }
    int done = 0;
    for (int joint : joints(root.fields().first("hy"))) {
      if (joint > done
          && joint < Math.min(end - begin, stem.length())
          && root.word().regionMatches(0, stem, 0, joint)) {
        add(begin + joint, stem.substring(done, joint), MorphKind.ROOT, List.of());
        done = joint;
      }
    }
    add(end, stem.substring(done), MorphKind.ROOT, tags);
  }

  /** Reads the joints of a listed compound from hy:4 or hy:gyors||ét|te=rem. */
  private static List<Integer> joints(@Nullable String field) {
    if (field == null) {
      return List.of();
    }
    List<Integer> joints = new ArrayList<>(List.of(FlagParser.leadingNumber(field)));
    for (int i = 0, letters = 0; i < field.length(); i++) {
      if (field.charAt(i) == '|') {
        joints.add(letters);
      }
      letters += Character.isLetter(field.charAt(i)) ? 1 : 0;
    }
    return joints;
  }

  private boolean isFree(Flags flags) {
    Directives options = dictionary.options;
    return !flags.has(options.needAffix)
        && !flags.has(options.onlyInCompound)
        && !flags.has(options.forbidden)
        && !flags.has(Flags.HIDDEN);
  }

  /** Returns a text, with a capital or as it is, if that is listed as a word of its own. */
  private @Nullable String freeWord(String text) {
    for (String other : List.of(new Casing(dictionary.options).title(text), text)) {
      if (dictionary.words.entries(other).stream().anyMatch(entry -> isFree(entry.flags()))) {
        return other;
      }
    }
    return null;
  }

  /** Adds a morph. One without letters leaves its tags to its neighbour. */
  private void add(int end, String lexicalForm, MorphKind kind, List<String> tags) {
    int to = spelling.origin(end);
    if (to > covered) {
      List<String> all =
          waiting.isEmpty() ? tags : Stream.concat(waiting.stream(), tags.stream()).toList();
      morphs.add(
          new Morph(
              word.substring(covered, to),
              output.apply(lexicalForm),
              kind,
              List.of(new Span(covered, to)),
              all));
      waiting.clear();
      covered = to;
    } else if (morphs.isEmpty()) {
      waiting.addAll(tags);
    } else if (!tags.isEmpty()) {
      Morph last = morphs.remove(morphs.size() - 1);
      List<String> all = new ArrayList<>(last.tags());
      all.addAll(tags);
      morphs.add(new Morph(last.surface(), last.lexicalForm(), last.kind(), last.spans(), all));
    }
  }
}
