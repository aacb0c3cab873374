package org.morphwerk.pipelines.internal.extraction;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.pipelines.internal.extraction.TermWord.Kind;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.type.Reading;

/** Tells which words of a sentence a term may have, and finds their lemmas and their own case. */
final class TermWords {
  /** Words that point or count as determiners do, though their tags do not say so. */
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

  /** Capitals that the start of a sentence does not explain: "ABS", "O-ring". */
  private static final Pattern ACRONYM = Pattern.compile("\\P{Ll}+(-.*)?");

  private static final Pattern LEADING_NUMBER = Pattern.compile("^\\d+-");
  private static final Pattern GRADED = Pattern.compile("Degree=(Cmp|Sup)");
  private static final Pattern NO_PARTICIPLE = Pattern.compile("VerbForm=(Fin|Inf)");

  private final SentenceWords source;
  private final List<Token> sentence;
  private final boolean english;

  /** Whether no content word is in lower case, so that capitals say nothing. */
  private final boolean heading;

  TermWords(SentenceWords source, List<Token> sentence, String language) {
    this.source = source;
    this.sentence = sentence;
    english = Locale.forLanguageTag(language).getLanguage().equals("en");
    heading =
        sentence.stream()
            .filter(
                token -> token.getCoveredText().chars().limit(1).anyMatch(Character::isLowerCase))
            .allMatch(token -> kind(token, best(token)) == null);
  }

  /**
   * Returns the word that some tokens make, of which every second is a hyphen; or null if it is a
   * determiner, a pronoun, a number or the like.
   */
  @Nullable TermWord of(int from, int last) {
    Token first = sentence.get(from);
    Token end = sentence.get(last);
    if (end.getEnd() - first.getBegin() > Limit.WORD_LENGTH.value()) {
      return null;
    }
    TermWord word = word(first);
    for (int at = from + 2; at <= last; at += 2) {
      word = word.hyphenated(word(sentence.get(at)));
    }
    // A number may be part of a word, as in "4-stroke".
    String letters = LEADING_NUMBER.matcher(word.form()).replaceFirst("");
    boolean content = isContent(first) || isContent(end) || !letters.equals(word.form());
    return content && WORD.matcher(letters).matches() && !isEnglishFiller(letters) ? word : null;
  }

  private boolean isContent(Token token) {
    return kind(token, reading(token)) != null;
  }

  private boolean isEnglishFiller(String word) {
    return english
        && (ENGLISH_DETERMINER.matcher(word).matches() || ENGLISH_UNIT.matcher(word).matches());
  }

  /** Tells whether a word that the lexicon has as a noun was tagged as something that it is not. */
  boolean isOverlookedNoun(int at) {
    Token token = sentence.get(at);
    Reading best = best(token);
    return best != null && "VERB".equals(best.getPos()) && kind(token, reading(token)) == Kind.NOUN;
  }

  private TermWord word(Token token) {
    String written = NormalForm.text(token.getCoveredText());
    Reading reading = reading(token);
    Kind kind = requireNonNullElse(kind(token, reading), Kind.NOUN);
    String lemma =
        requireNonNullElse(reading == null ? token.getLemmaValue() : reading.getLemma(), written);
    boolean shouted = heading && written.length() > 3 && reading != null && !reading.getGuessed();
    boolean common = !ACRONYM.matcher(written).matches() || (shouted && written.indexOf('-') < 0);
    String form = common && lemma.equals(lower(lemma)) ? lower(written) : written;
    // A "locking nut" is no "lock nut", and a "lower arm" no "low arm".
    boolean fixed = kind == Kind.PARTICIPLE || has(reading, GRADED) || lemma.equalsIgnoreCase(form);
    return new TermWord(written, form, fixed ? form : common ? lemma : spelt(lemma, form), kind);
  }

  /** Returns a lemma with the form's capitals, if the form begins with it. */
  private static String spelt(String lemma, String form) {
    return form.regionMatches(true, 0, lemma, 0, lemma.length())
        ? form.substring(0, lemma.length())
        : lemma;
  }

  private @Nullable Reading best(Token token) {
    List<Reading> readings = source.readings(token);
    return readings.isEmpty() ? null : readings.get(0);
  }

  /**
   * Returns the best reading, unless it was guessed to suit a tag or is a name in a heading, and
   * the lexicon knows better. Taggers go wrong on the capitals and imperatives of manuals.
   */
  private @Nullable Reading reading(Token token) {
    Reading best = best(token);
    if (best == null || !(best.getGuessed() || (heading && "PROPN".equals(best.getPos())))) {
      return best;
    }
    List<Reading> listed =
        source.readings(token).stream().filter(reading -> !reading.getGuessed()).toList();
    return listed.stream()
        .filter(reading -> "NOUN".equals(reading.getPos()))
        .findFirst()
        .orElse(listed.isEmpty() ? best : listed.get(0));
  }

  private static @Nullable Kind kind(Token token, @Nullable Reading reading) {
    String pos =
        reading == null || reading.getPos() == null ? PosLayer.universal(token) : reading.getPos();
    return switch (requireNonNullElse(pos, "")) {
      case "NOUN", "PROPN" -> Kind.NOUN;
      case "ADJ" -> Kind.ADJECTIVE;
      case "VERB" -> has(reading, NO_PARTICIPLE) ? null : Kind.PARTICIPLE;
      default -> null;
    };
  }

  private static boolean has(@Nullable Reading reading, Pattern feature) {
    return reading != null && feature.matcher(requireNonNullElse(reading.getFeatures(), "")).find();
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
