package org.morphwerk.terms.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.terms.internal.match.TermMatcher;

/** Finds terms in texts that have markup and placeholders. Threads may share it. */
public final class TermFinder {
  private final TermMatcher matcher;

  /** Without an analyser, words that are spelt otherwise than in a term are matched cautiously. */
  public TermFinder(@Nullable Analyzer analyzer, List<String> terms) {
    matcher =
        new TermMatcher(analyzer, terms.stream().map(term -> new Wording(term).words()).toList());
  }

  /** Returns the places of each term in a source text by its index, in the order of the text. */
  public Map<Integer, List<Mark>> find(String text) {
    Wording wording = new Wording(text);
    return byTerm(matcher.find(wording.words()), wording);
  }

  /** Returns the places of some terms in a translation. */
  Map<Integer, List<Mark>> check(String text, int[] terms) {
    Wording wording = new Wording(text);
    return byTerm(matcher.check(wording.words(), terms), wording);
  }

  private static Map<Integer, List<Mark>> byTerm(List<TermMatcher.Match> matches, Wording wording) {
    Map<Integer, List<Mark>> marks = new LinkedHashMap<>();
    for (TermMatcher.Match match : matches) {
      marks
          .computeIfAbsent(match.term(), term -> new ArrayList<>())
          .add(wording.mark(match.begin(), match.end(), match.cautious()));
    }
    return marks;
  }

  /** Returns a text without its markup, and with U+FFFC for each placeholder. */
  public static String words(String text) {
    return new Wording(text).words();
  }
}
