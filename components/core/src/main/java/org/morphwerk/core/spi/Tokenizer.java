package org.morphwerk.core.spi;

import java.util.List;
import java.util.Set;
import org.morphwerk.core.text.Sentence;

/**
 * The step that finds the sentences and tokens of a text. It is skipped if the input has tokens.
 */
public non-sealed interface Tokenizer extends Step {
  /** Returns the sentences of a text, each with at least one token. */
  List<Sentence> tokenize(String text);

  @Override
  default Set<Layer> needs() {
    return Set.of();
  }

  @Override
  default Set<Layer> gives() {
    return Set.of(Layer.TOKENS);
  }
}
