package org.morphwerk.tagger.internal.corpus;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.support.text.ConlluColumns;

/** What is chosen for a word besides its lemma. A part that is absent is {@code _}. */
public record MorphTag(String pos, String xpos, String features) {
  @Override
  public String toString() {
    return Stream.of(pos, xpos, features)
        .filter(part -> !part.equals(ConlluColumns.BLANK))
        .collect(Collectors.joining(" "));
  }
}
