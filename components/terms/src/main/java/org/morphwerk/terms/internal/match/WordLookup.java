package org.morphwerk.terms.internal.match;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Limit;
import org.morphwerk.support.TokenReadings;
import org.morphwerk.support.text.Capitalization;
import org.morphwerk.support.text.Letters;

/** Looks words up in a model, and caches the recent ones. */
final class WordLookup {

  private final @Nullable TokenReadings readings;

  private final Function<String, AnalyzedWord> remembered =
      BoundedCache.<String, AnalyzedWord>ofBytes((text, word) -> 200 + 3 * BoundedCache.bytes(text))
          .around(this::find);

  WordLookup(@Nullable Analyzer analyzer) {
    readings = analyzer == null ? null : new TokenReadings(analyzer, Locale.ROOT);
  }

  boolean hasModel() {
    return readings != null;
  }

  AnalyzedWord of(String text) {
    return remembered.apply(text);
  }

  private AnalyzedWord find(String text) {
    // Headings and glossaries give any word a capital, as the start of a sentence does.
    return new AnalyzedWord(
        text,
        readings == null || !Letters.any(text) || text.length() > Limit.WORD_LENGTH.value()
            ? List.of()
            : readings.of(text, true));
  }

  /** Returns a word, or the same with a capital if only that is known, as German nouns are. */
  AnalyzedWord inAnyCase(String text) {
    AnalyzedWord word = of(text);
    if (word.known || !Character.isLowerCase(text.charAt(0))) {
      return word;
    }
    AnalyzedWord capital = of(Capitalization.capitalize(text));
    return capital.known ? capital : word;
  }
}
