package org.morphwerk.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;

/** An analyser that handles capitalisation itself, and uses the tags of a token. */
public interface TokenAnalyzer extends Analyzer {
  /**
   * What is known of a token.
   *
   * @param pos its part of speech in Universal Dependencies
   * @param tag its tag in any other tag set
   */
  record Context(boolean startsSentence, @Nullable String pos, @Nullable String tag) {}

  /** Returns the readings of a token, with those first that fit its context. */
  List<Reading> analyze(String token, Context context);
}
