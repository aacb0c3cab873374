package org.morphwerk.terms.internal.extraction;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.terms.internal.extraction.CandidateWord.Kind;

/** Tells which words of a sentence a term may have, and finds their lemmas and their own case. */
final class CandidateWords {
  /** Words that act as determiners, although they are not tagged as such. */
  private static final Pattern ENGLISH_DETERMINER =
      Pattern.compile(
          "above|additional|aforementioned|below|certain|different|enough|entire|etc|few|fewer"
              + "|first|following|former|further|last|latter|least|less|many|more|most|much|next"
              + "|numerous|ones?|only|others?|own|particular|previous|respective|same|second"
              + "|several|such|third|various|whole|.*'s?",
          Pattern.CASE_INSENSITIVE);

  /** A unit such as "mm", which has no vowel. */
  private static final Pattern ENGLISH_UNIT = Pattern.compile("[a-z&&[^aeiouy]]+");

  /** Unlike "B", "8mm", an address or a placeholder. */
  private static final Pattern WORD =
      Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}'/&-]*[\\p{L}\\p{M}\\p{N}]|\\p{Lo}");

  /** Capitals that are not due to the start of a sentence: "ABS", "O-ring". */
  private static final Pattern ACRONYM = Pattern.compile("\\P{Ll}+(-.*)?");

  private static final Pattern LEADING_NUMBER = Pattern.compile("^\\d+-");
  private static final Pattern GRADED = Pattern.compile("Degree=(Cmp|Sup)");
  private static final Pattern NO_PARTICIPLE = Pattern.compile("VerbForm=(Fin|Inf)");

  private final List<Word> sentence;
  private final boolean english;

  /** Whether no content word is in lower case, so that capitals say nothing. */
  private final boolean heading;

  CandidateWords(List<Word> sentence, String language) {

    this.sentence = sentence;
    english = Locale.forLanguageTag(language).getLanguage().equals("en");
    heading =
        sentence.stream()
            .filter(token -> token.form().chars().limit(1).anyMatch(Character::isLowerCase))
            .allMatch(token -> kind(token, best(token)) == null);
  }

  /**
   * Returns the word that some tokens make, of which every second is a hyphen; or null if it is a
   * determiner, a pronoun, a number or the like.
   */
  @Nullable CandidateWord of(int from, int last) {
    Word first = sentence.get(from);
    Word end = sentence.get(last);
    if (end.end() - first.begin() > Limit.WORD_LENGTH.value()) {
      return null;
    }
    CandidateWord word = word(first);
    for (int at = from + 2; at <= last; at += 2) {
      word = word.hyphenated(word(sentence.get(at)));
    }
    // A number may be part of a word, as in "4-stroke".
    String letters = LEADING_NUMBER.matcher(word.form()).replaceFirst("");
    boolean content = isContent(first) || isContent(end) || !letters.equals(word.form());
    return content && WORD.matcher(letters).matches() && !isEnglishFiller(letters) ? word : null;
  }

  private boolean isContent(Word token) {
    return kind(token, reading(token)) != null;
  }

  private boolean isEnglishFiller(String word) {
    return english
        && (ENGLISH_DETERMINER.matcher(word).matches() || ENGLISH_UNIT.matcher(word).matches());
  }

  /** Tells whether a word that the lexicon has as a noun was wrongly tagged as a verb. */
  boolean isOverlookedNoun(int at) {
    Word token = sentence.get(at);
    Reading best = best(token);
    return is(best, "VERB") && kind(token, reading(token)) == Kind.NOUN;
  }

  private CandidateWord word(Word token) {
    String written = NormalForm.text(token.form());
    Reading reading = reading(token);
    Kind kind = requireNonNullElse(kind(token, reading), Kind.NOUN);
    String lemma = (reading == null ? token.lemma() : reading.lemma()).orElse(written);
    boolean allCapsHeading =
        heading && written.length() > 3 && reading != null && !reading.guessed();
    boolean common =
        !ACRONYM.matcher(written).matches() || (allCapsHeading && written.indexOf('-') < 0);
    String form = common && lemma.equals(lower(lemma)) ? lower(written) : written;
    // A "locking nut" is no "lock nut", and a "lower arm" no "low arm".
    boolean fixed = kind == Kind.PARTICIPLE || has(reading, GRADED) || lemma.equalsIgnoreCase(form);
    return new CandidateWord(
        written, form, fixed ? form : common ? lemma : spelt(lemma, form), kind);
  }

  /** Returns a lemma with the form's capitals, if the form begins with it. */
  private static String spelt(String lemma, String form) {
    return form.regionMatches(true, 0, lemma, 0, lemma.length())
        ? form.substring(0, lemma.length())
        : lemma;
  }

  private static @Nullable Reading best(Word token) {
    return token.analysis().best().orElse(null);
  }

  private static boolean is(@Nullable Reading reading, String pos) {
    return reading != null && reading.pos().orElse("").equals(pos);
  }

  /**
   * Returns the best reading, unless it was guessed to suit a tag or is a name in a heading, and
   * the lexicon knows better. Taggers go wrong on the capitals and imperatives of manuals.
   */
  private @Nullable Reading reading(Word token) {
    Reading best = best(token);
    if (best == null || !(best.guessed() || (heading && is(best, "PROPN")))) {
      return best;
    }
    List<Reading> listed =
        token.analysis().readings().stream().filter(reading -> !reading.guessed()).toList();
    return listed.stream()
        .filter(reading -> is(reading, "NOUN"))
        .findFirst()
        .orElse(listed.isEmpty() ? best : listed.get(0));
  }

  private static @Nullable Kind kind(Word token, @Nullable Reading reading) {
    return switch (Optional.ofNullable(reading).flatMap(Reading::pos).or(token::pos).orElse("")) {
      case "NOUN", "PROPN" -> Kind.NOUN;
      case "ADJ" -> Kind.ADJECTIVE;
      case "VERB" -> has(reading, NO_PARTICIPLE) ? null : Kind.PARTICIPLE;
      default -> null;
    };
  }

  private static boolean has(@Nullable Reading reading, Pattern feature) {
    return reading != null && feature.matcher(reading.features().toString()).find();
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
