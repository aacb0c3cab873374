package org.morphwerk.hunspell.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.Lazy;

/** Finds the lemmas of a form: that of the word itself and, if it is derived, that of its base. */
final class Lemmatizer {
  private static final Map<String, String> PARTS_OF_SPEECH = partsOfSpeech();

  private static final int LONGEST_NAME =
      PARTS_OF_SPEECH.keySet().stream().mapToInt(String::length).max().orElseThrow();

  private final Dictionary dictionary;

  /** The suffixes that end in a derivation, by all of their derivations. */
  private final Supplier<Map<List<String>, List<AffixRule>>> derivations;

  /**
   * A dictionary form.
   *
   * @param prefixed whether the prefixes are part of it
   * @param derivation the tag of its last derivation, if it is derived
   */
  record Lemma(String text, boolean prefixed, @Nullable String derivation) {}

  Lemmatizer(Dictionary dictionary) {
    this.dictionary = dictionary;
    derivations =
        new Lazy<>(
            () ->
                dictionary.affixes.stream()
                    .filter(
                        affix ->
                            affix.suffix()
                                && affix.fields().text.contains("ds:")
                                && affix.fields().endsDerived())
                    .collect(Collectors.groupingBy(affix -> affix.fields().values("ds"))));
  }

  /** The names in use for the field po, which has no standard. */
  private static Map<String, String> partsOfSpeech() {
    Map<String, String> tags = new HashMap<>();
    for (String line :
        List.of(
            "NOUN noun nom lietv",
            "PROPN noun_prs npr prn patr",
            "VERB verb vrb v darb",
            "ADJ adj",
            "ADV adv",
            "NUM num adj_num nb",
            "PRON pron noun_pron noun_ref",
            "ADP prep post",
            "DET det",
            "CCONJ con conj",
            "INTJ interj sentint",
            "PUNCT punct ponc")) {
      List<String> names = RawText.fields(line);
      names.forEach(name -> tags.put(name, names.get(0)));
    }
    return tags;
  }

  /** Returns the part of speech in Universal Dependencies, if the tags show it. */
  static @Nullable String pos(AffixedWord form, Lemma lemma) {
    String derivation = lemma.derivation;
    if (derivation != null) {
      return PARTS_OF_SPEECH.get(derivation.substring(derivation.lastIndexOf('_') + 1));
    }
    String name = form.root().fields().first("po");
    // What follows a name, from a digit or a low line on, is a subclass.
    for (int end = name == null ? 0 : Math.min(name.length(), LONGEST_NAME);
        name != null && end > 0;
        end--) {
      if (end == name.length() || !Character.isLetter(name.charAt(end))) {
        String found = PARTS_OF_SPEECH.get(name.substring(0, end));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Returns one lemma, or that of a derived word and then that of its base. */
  List<Lemma> of(AffixedWord form) {
    MorphFields fields = form.root().fields();
    String stem = form.root().stem();
    String particle = fields.has("sp") ? fields.first("sp") : fields.first("pr");
    String base = particle == null || stem.startsWith(particle) ? stem : particle + stem;
    Lemma derived = derived(form);
    String whole = withPrefixes(derived == null ? base : derived.text, form, true);
    Lemma plain = new Lemma(withPrefixes(base, form, false), false, null);
    return whole.equals(plain.text)
        ? List.of(plain)
        : List.of(new Lemma(whole, true, derived == null ? null : derived.derivation), plain);
  }

  /** Puts back the prefixes that belong to the stem, and perhaps those that derive. */
  private static String withPrefixes(String stem, AffixedWord form, boolean deriving) {
    String text = stem;
    for (AffixRule prefix : form.prefixes()) {
      String particle = prefix.fields().first("sp");
      if (particle != null && !prefix.fields().has("dp")) {
        text = particle + text;
      } else if (deriving
          && MorphLayout.kind(prefix) == MorphKind.PREFIX
          && !prefix.fields().has("ip")
          && text.startsWith(prefix.strip())) {
        text = prefix.text() + text.substring(prefix.strip().length());
      }
    }
    return text;
  }

  /** Returns the word up to its last derivation, uninflected, or null if it has none. */
  private @Nullable Lemma derived(AffixedWord form) {
    Lemma found = null;
    String text = form.root().word();
    if (form.root().fields().endsDerived()) {
      found = derived(text, form.root().fields());
    }
    Flags flags = form.root().flags();
    for (AffixRule suffix : form.suffixes()) {
      String next =
          text.substring(0, text.length() - Math.min(text.length(), suffix.strip().length()))
              + suffix.text();
      if (suffix.fields().endsDerived()) {
        found = derived(next, suffix.fields());
      } else if (suffix.fields().has("ds")) {
        found = uninflected(text, flags, suffix);
      }
      text = next;
      flags = suffix.next();
    }
    return found;
  }

  private static Lemma derived(String text, MorphFields fields) {
    List<String> tags = fields.values("ds");
    return new Lemma(text, false, tags.get(tags.size() - 1));
  }

  /** For a rule that derives and inflects at once, finds the one that only derives. */
  private @Nullable Lemma uninflected(String stem, Flags flags, AffixRule suffix) {
    for (AffixRule other :
        derivations.get().getOrDefault(suffix.fields().values("ds"), List.of())) {
      String text =
          flags.has(other.flag()) && !other.next().has(dictionary.options.needAffix)
              ? other.apply(stem)
              : null;
      if (text != null) {
        return derived(text, other.fields());
      }
    }
    return null;
  }
}
