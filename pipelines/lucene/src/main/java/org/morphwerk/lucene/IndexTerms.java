package org.morphwerk.lucene;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Capitalization;
import org.morphwerk.support.text.NormalForm;

/** Finds the terms under which a word is indexed, and caches those of recent words. */
final class IndexTerms {
  private final Analyzer model;
  private final boolean keepOriginal;
  private final Function<String, List<String>> terms;

  IndexTerms(Analyzer model, boolean keepOriginal, int cacheSize) {
    this.model = requireNonNull(model);
    this.keepOriginal = keepOriginal;
    terms =
        checkedSize(cacheSize) == 0
            ? this::find
            : BoundedCache.<String, List<String>>ofEntries(cacheSize).around(this::find);
  }

  static int checkedSize(int cacheSize) {
    if (cacheSize < 0) {
      throw new IllegalArgumentException("cacheSize must be 0 or more, not " + cacheSize);
    }
    return cacheSize;
  }

  /** Returns one term or more, all different. */
  List<String> of(String word) {
    if (word.isEmpty() || word.length() > Limit.WORD_LENGTH.value()) {
      return List.of(word);
    }
    return terms.apply(word);
  }

  private List<String> find(String word) {
    List<String> stems = stems(word);
    return keepOriginal || stems.isEmpty()
        ? Stream.concat(Stream.of(word), stems.stream()).distinct().toList()
        : stems;
  }

  /** Falls back on other cases: a sentence starts with a capital, and a query often has none. */
  private List<String> stems(String word) {
    List<String> stems = stemsAsSpelt(word);
    if (!stems.isEmpty()) {
      return stems;
    }
    String normal = NormalForm.text(word);
    String lower = normal.toLowerCase(Locale.ROOT);
    Set<String> spellings =
        new LinkedHashSet<>(List.of(normal, lower, Capitalization.capitalize(lower)));
    spellings.removeAll(List.of("", word));
    return Capitalization.firstFound(spellings, this::stemsAsSpelt);
  }

  private List<String> stemsAsSpelt(String word) {
    return model.stems(word).stream().filter(stem -> !stem.isEmpty()).distinct().toList();
  }
}
