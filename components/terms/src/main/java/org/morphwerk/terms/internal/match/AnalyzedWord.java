package org.morphwerk.terms.internal.match;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.support.text.NormalForm;

/**
 * A word or a compound member, with what matching needs of its readings. All its strings are in
 * lower case.
 */
final class AnalyzedWord {
  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036F]");

  private static final Set<String> NEGATIONS =
      Set.of(
          "un", "non", "in", "im", "il", "ir", "de", "des", "dis", "ent", "nicht", "on", "ne",
          "nie", "epa", "не", "без");

  final String folded;

  /** The same without accents, which inflection may change. */
  final String plain;

  /**
   * Whether the model gives it a part of speech. A model without any may list forms as separate
   * words.
   */
  final boolean tagged;

  /** Whether the model has a reading for it that is no guess. */
  final boolean known;

  /** Its own spelling and its lemmas. */
  final Set<String> keys;

  /** Its guessed lemmas, and the lemmas of the word that it is derived from. */
  final Set<String> weakKeys;

  /** The keys by which it is looked for when it stands in a term. */
  final Set<String> termKeys;

  /** Whether it is a lemma itself, and whether the model gives that a part of speech. */
  final boolean isLemma;

  final boolean isTaggedLemma;

  /** The members of a compound, and each run of them. */
  final List<Piece> pieces = new ArrayList<>(0);

  /** The terms that may start with it; null until first needed. Threads may race to set it. */
  volatile int @Nullable [] starts;

  /** Its pieces together with the guessed ones; likewise set when first needed. */
  volatile @Nullable List<Piece> allPieces;

  /**
   * A part of a word.
   *
   * @param next where the part after it begins, past any linking letters
   * @param guessed whether the part is uncertain, so that a match with it is cautious
   */
  record Piece(int begin, int end, int next, AnalyzedWord word, boolean guessed) {}

  /** Makes a word that has no readings of its own. */
  AnalyzedWord(String folded, boolean known, boolean tagged, Set<String> keys) {
    this.folded = folded;
    plain = withoutAccents(folded);
    this.tagged = tagged;
    this.known = known;
    this.keys = keys;
    weakKeys = Set.of();
    termKeys = keys;
    isLemma = false;
    isTaggedLemma = false;
  }

  AnalyzedWord(String text, List<Reading> readings) {
    folded = fold(text);
    plain = withoutAccents(folded);
    tagged = readings.stream().anyMatch(reading -> reading.pos().isPresent());
    known = !readings.stream().allMatch(Reading::guessed);
    Set<String> near = new HashSet<>(folds(text));
    Set<String> far = new HashSet<>();
    Set<String> asTerm = new HashSet<>(near);
    boolean lemma = false;
    boolean taggedLemma = false;
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      String key = fold(reading.lemma().orElseGet(() -> stem(reading)));
      if (reading.guessed() || isBase(reading, readings.subList(0, i))) {
        far.add(reading.guessed() && known ? folded : key);
        continue;
      }
      // A participle in a term, as in braking system, is not any form of its verb.
      Set<String> verbForm = reading.features().values("VerbForm");
      String form =
          verbForm.isEmpty() || verbForm.contains("Inf")
              ? key
              : key + " " + verbForm + reading.features().values("Tense");
      near.addAll(List.of(key, form));
      asTerm.add(form);
      lemma |= key.equals(folded);
      taggedLemma |= key.equals(folded) && reading.pos().isPresent();
      CompoundMembers.add(text, key, reading, pieces);
    }
    keys = Set.copyOf(near);
    weakKeys = Set.copyOf(far);
    termKeys = Set.copyOf(asTerm);
    isLemma = lemma;
    isTaggedLemma = taggedLemma;
  }

  static String fold(String text) {
    // Capitals lose ß, and writers spell œ and ё in either way.
    return NormalForm.of(text, true).text().replace("ß", "ss").replace("œ", "oe").replace('ё', 'е');
  }

  /** Returns the possible lower-case spellings of a text, since a Turkish I loses its dot. */
  static Set<String> folds(String text) {
    return text.indexOf('I') < 0
        ? Set.of(fold(text))
        : Set.copyOf(List.of(fold(text), fold(text.replace('I', 'ı'))));
  }

  private static String withoutAccents(String folded) {
    String text = folded.replace('ı', 'i');
    return Normalizer.isNormalized(text, Normalizer.Form.NFD)
        ? text
        : ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }

  /** Tells whether this is another word, in some inflection, after a prefix that negates it. */
  boolean negates(AnalyzedWord other) {
    String start = other.plain.substring(0, Math.min(MatchQuality.STEM, other.plain.length()));
    int at = plain.indexOf(start);
    return at > 0 && NEGATIONS.contains(plain.substring(0, at));
  }

  /** Stands in for the lemma that a segmenter lacks: the word without its endings. */
  private static String stem(Reading reading) {
    List<Morph> morphs = reading.morphs();
    int last = morphs.size() - 1;
    while (last > 0 && CompoundMembers.isEnding(morphs.get(last))) {
      last--;
    }
    return last < 0
        ? reading.notation()
        : morphs.subList(0, last).stream().map(Morph::surface).collect(Collectors.joining())
            + morphs.get(last).lexicalForm();
  }

  /** Tells whether a reading only gives a shorter lemma for a derived word's same morphs. */
  private static boolean isBase(Reading reading, List<Reading> earlier) {
    return reading.morphs().stream()
            .anyMatch(
                morph -> morph.kind() == MorphKind.PREFIX || morph.kind() == MorphKind.DERIVATIONAL)
        && earlier.stream()
            .anyMatch(
                other ->
                    other.morphs().equals(reading.morphs())
                        && other.lemma().orElse("").length() > reading.lemma().orElse("").length());
  }
}
