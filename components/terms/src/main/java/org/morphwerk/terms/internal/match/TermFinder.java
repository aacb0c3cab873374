package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.terms.TermMatch;

/** Finds terms in texts that have markup and placeholders. Threads may share it. */
public final class TermFinder {
  private final TermMatcher matcher;

  /** Without an analyser, words that are spelt otherwise than in a term are matched cautiously. */
  public TermFinder(@Nullable Analyzer analyzer, List<String> terms) {
    matcher =
        new TermMatcher(
            analyzer, terms.stream().map(term -> new StrippedText(term).words()).toList());
  }

  /** Returns the matches in a source text by the index of their term, in the order of the text. */
  public Map<Integer, List<TermMatch>> find(String text) {
    StrippedText stripped = new StrippedText(text);
    return byTerm(matcher.find(stripped.words()), stripped);
  }

  /** Returns the matches of some terms in a translation. */
  public Map<Integer, List<TermMatch>> check(String text, int[] terms) {
    StrippedText stripped = new StrippedText(text);
    return byTerm(matcher.check(stripped.words(), terms), stripped);
  }

  private static Map<Integer, List<TermMatch>> byTerm(
      List<TermMatcher.Match> matches, StrippedText stripped) {
    Map<Integer, List<TermMatch>> found = new LinkedHashMap<>();
    for (TermMatcher.Match match : matches) {
      found
          .computeIfAbsent(match.term(), term -> new ArrayList<>())
          .add(stripped.original(match.begin(), match.end(), match.cautious()));
    }
    return found;
  }

  /** Returns a text without its markup, and with U+FFFC for each placeholder. */
  public static String words(String text) {
    return new StrippedText(text).words();
  }
}
