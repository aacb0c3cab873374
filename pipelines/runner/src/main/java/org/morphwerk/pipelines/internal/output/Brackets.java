package org.morphwerk.pipelines.internal.output;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.util.JCasUtil;
import org.morphwerk.type.Phrase;

/** The phrases of a sentence, as the brackets that open before each word and close after it. */
final class Brackets {
  private final Map<Integer, List<Phrase>> opening = new HashMap<>();
  private final Map<Integer, List<Phrase>> closing = new HashMap<>();
  private final List<Phrase> tops = new ArrayList<>();

  Brackets(List<Word> sentence) {
    Token first = sentence.get(0).token();
    for (Phrase phrase :
        JCasUtil.selectCovered(
            first.getJCas(),
            Phrase.class,
            first.getBegin(),
            sentence.get(sentence.size() - 1).token().getEnd())) {
      if (!(phrase.getParent() instanceof Phrase)) {
        tops.add(phrase);
        add(phrase);
      }
    }
  }

  private void add(Phrase phrase) {
    opening.computeIfAbsent(phrase.getBegin(), offset -> new ArrayList<>()).add(phrase);
    inner(phrase).forEach(this::add);
    closing.computeIfAbsent(phrase.getEnd(), offset -> new ArrayList<>()).add(phrase);
  }

  static List<Phrase> inner(Phrase phrase) {
    return phrase.getChildren() == null
        ? List.of()
        : phrase.getChildren().stream()
            .filter(Phrase.class::isInstance)
            .map(Phrase.class::cast)
            .toList();
  }

  /** Returns the phrases that are part of no other. */
  List<Phrase> tops() {
    return tops;
  }

  /** Returns the phrases that start with a word, the outermost first. */
  List<Phrase> before(Word word) {
    return opening.getOrDefault(word.token().getBegin(), List.of());
  }

  /** Returns the phrases that end with a word, the innermost first. */
  List<Phrase> after(Word word) {
    return closing.getOrDefault(word.token().getEnd(), List.of());
  }
}
