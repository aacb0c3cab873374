package org.morphwerk.tagger.internal.corpus;

import java.util.List;

/** A sentence of the treebank. */
public record TaggedSentence(List<TrainingToken> tokens, boolean startsParagraph) {
  public List<TrainingWord> words() {
    return tokens.stream().flatMap(token -> token.words().stream()).toList();
  }
}
