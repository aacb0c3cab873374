package org.morphwerk.tagger.internal.words;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.text.NormalForm;

/**
 * A form with what the analysers and the word classes say about it.
 *
 * @param form in {@link NormalForm}, with its case
 * @param key the same in lower case
 * @param readings those of all analysers, in their order
 * @param wordClass its class by raw text, or -1
 */
public record AnalysedForm(String form, String key, List<ReadingTags> readings, int wordClass) {
  /** Returns a hash of the set of its readings' tags. */
  public long signature() {
    long sum = 0;
    Set<Long> seen = new HashSet<>();
    for (ReadingTags reading : readings) {
      long outline = FeatureNumbers.join(reading.first(), reading.last(1));
      sum += seen.add(outline) ? outline : 0;
    }
    return sum;
  }
}
