package org.morphwerk.support;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;
import org.morphwerk.support.text.Capitalization;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Respelling;

/**
 * Looks up the tokens of running text, where a word may have a capital or a curly apostrophe that
 * its lexicon entry has not.
 */
public final class TokenReadings {

  private final Analyzer analyzer;
  private final Locale locale;

  public TokenReadings(Analyzer analyzer, Locale locale) {
    this.analyzer = analyzer;
    this.locale = locale;
  }

  /**
   * Returns the readings of a token. At the start of a sentence a capital says nothing, so both
   * spellings count, the lower-case one first; elsewhere another case is only the fallback.
   */
  public List<Reading> of(String token, boolean startsSentence) {
    return of(token, new TokenAnalyzer.Context(startsSentence, null, null));
  }

  /** Returns the readings of a token, whose tags an analyser may be able to use. */
  public List<Reading> of(String token, TokenAnalyzer.Context context) {
    return analyzer instanceof TokenAnalyzer able
        ? able.analyze(token, context)
        : find(token, context.startsSentence());
  }

  /** Tells whether a token's tags can change its readings. */
  public boolean usesTags() {
    return analyzer instanceof TokenAnalyzer;
  }

  private List<Reading> find(String token, boolean startsSentence) {
    List<Reading> found = spelt(token, token);
    if (token.isEmpty() || !(found.isEmpty() || startsSentence)) {
      return found;
    }
    String rest = token.substring(token.offsetByCodePoints(0, 1));
    Set<String> spellings = new LinkedHashSet<>();
    // Whatever the language is said to be, a dotless I may be Turkish.
    for (Locale rules : List.of(locale, Locale.forLanguageTag("tr"), Locale.ROOT)) {
      spellings.add(Capitalization.decapitalize(token, rules));
      if (found.isEmpty() && rest.equals(rest.toUpperCase(rules))) {
        spellings.addAll(Capitalization.fromAllCaps(token, rules));
      }
    }
    spellings.remove(token);
    List<Reading> others = Capitalization.firstFound(spellings, spelling -> spelt(spelling, token));
    if (others.isEmpty()) {
      return found;
    }
    Set<String> notations = new HashSet<>();
    return Stream.concat(others.stream(), found.stream())
        .filter(reading -> notations.add(reading.notation()))
        .sorted(Comparator.comparingDouble(reading -> -reading.score()))
        .toList();
  }

  private List<Reading> spelt(String spelling, String token) {
    String tried = spelling;
    List<Reading> found = analyzer.analyze(tried);
    if (found.isEmpty() && !NormalForm.text(spelling).equals(spelling)) {
      tried = NormalForm.text(spelling);
      found = analyzer.analyze(tried);
    }
    String lookedUp = tried;
    return lookedUp.equals(token)
        ? found
        : found.stream().map(reading -> Respelling.move(reading, lookedUp, token)).toList();
  }
}
