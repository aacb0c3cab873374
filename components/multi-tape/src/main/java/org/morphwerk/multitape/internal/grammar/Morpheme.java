package org.morphwerk.multitape.internal.grammar;

import java.util.List;
import org.morphwerk.support.features.FeatureSet;

/** An entry in a word, with its features as the two-level rules have narrowed them. */
public record Morpheme(LexicalEntry entry, FeatureSet features) {
  /** Returns all that the word grammar sees of it. */
  public List<Object> kind() {
    return List.of(entry.category(), features);
  }

  /** Tells whether two morphemes have the same {@link #kind}. */
  public boolean isSameKind(Morpheme other) {
    return features.equals(other.features) && entry.category().equals(other.entry.category());
  }

  /** Ranks the fewest morphemes first, and then those that the lexicon has first. */
  public static int compare(List<Morpheme> one, List<Morpheme> other) {
    int order = one.size() - other.size();
    for (int i = 0; order == 0 && i < one.size(); i++) {
      order = one.get(i).entry.number() - other.get(i).entry.number();
    }
    return order;
  }
}
