package org.morphwerk.support.steps;

import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.spi.WordStep;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.text.Letters;

/**
 * Runs word steps that follow one another behind one cache. The occurrences of a word then share
 * one {@link Analysis}.
 */
final class CachedWordSteps implements Consumer<Sentence> {
  /** Estimates: of a word with its line of output, and of a reading with its morphs. */
  private static final int WORD_BYTES = 300;

  private static final int READING_BYTES = 350;

  private final List<WordStep> steps;
  private final BoundedCache<Object, Analysis> cache =
      BoundedCache.ofBytes(
          (key, word) ->
              WORD_BYTES
                  + (READING_BYTES + BoundedCache.bytes(word.form()))
                      * (1 + word.readings().size()));

  /**
   * The key of a word with tags or at the start of a sentence. Any other goes by its form alone.
   */
  private record Key(Analysis word, boolean startsSentence) {}

  CachedWordSteps(List<WordStep> steps) {
    this.steps = List.copyOf(steps);
  }

  @Override
  public void accept(Sentence sentence) {
    boolean first = true;
    for (Word word : sentence.words()) {
      word.setAnalysis(cached(word.analysis(), first));
      // An opening quote or dash leaves the word after it the first.
      first = first && !Letters.any(word.form());
    }
  }

  private Analysis cached(Analysis word, boolean first) {
    if (!word.readings().isEmpty()) {
      // Comparing readings takes longer than what steps usually do with such a word.
      return process(word, first);
    }
    Object key =
        first || !word.given().equals(Tags.NONE) || !word.morphs().isEmpty()
            ? new Key(word, first)
            : word.form();
    Analysis result = cache.get(key);
    if (result == null) {
      result = process(word, first);
      cache.put(key, result);
    }
    return result;
  }

  private Analysis process(Analysis word, boolean first) {
    Analysis result = word;
    for (WordStep step : steps) {
      result = step.process(result, first);
    }
    return result;
  }
}
