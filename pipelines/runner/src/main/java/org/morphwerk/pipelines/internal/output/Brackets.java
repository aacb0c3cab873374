package org.morphwerk.pipelines.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;

/** The phrases of a sentence, as the brackets that open before each word and close after it. */
final class Brackets {
  private final Map<Integer, List<Phrase>> opening = new HashMap<>();
  private final int[] closing;

  Brackets(Sentence sentence) {
    closing = new int[sentence.words().size()];
    sentence.phrases().forEach(this::add);
  }

  private void add(Phrase phrase) {
    opening.computeIfAbsent(phrase.begin(), word -> new ArrayList<>()).add(phrase);
    phrase.phrases().forEach(this::add);
    closing[phrase.end() - 1]++;
  }

  /** Returns the phrases that start with a word, the outermost first. */
  List<Phrase> before(int word) {
    return opening.getOrDefault(word, List.of());
  }

  /** Returns how many phrases end with a word. */
  int after(int word) {
    return closing[word];
  }
}
