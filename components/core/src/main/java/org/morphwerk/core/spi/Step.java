package org.morphwerk.core.spi;

import java.util.List;
import java.util.Set;
import org.morphwerk.core.InputException;

/**
 * One stage of a pipeline. Its interface gives its scope: a {@link Tokenizer} looks at text, a
 * {@link SentenceStep} at a sentence and a {@link WordStep} at one word. A pipeline checks the
 * order of its steps by what they declare here.
 *
 * <p>All threads share one step, so it must be safe for that. It reports bad input with an {@link
 * InputException}.
 */
public sealed interface Step permits Tokenizer, SentenceStep, WordStep {
  /** Returns the layers that earlier steps, or the input, must give. */
  default Set<Layer> needs() {
    return Set.of(Layer.TOKENS);
  }

  /** Returns the layers that it adds. */
  Set<Layer> gives();

  /** Returns the layers that no earlier step may give, since they would leave this one no work. */
  default Set<Layer> precedes() {
    return Set.of();
  }

  /**
   * Returns the labels that it uses in a layer, for DKPro's tag set description; none if unknown.
   */
  default List<String> tagset(Layer layer) {
    return List.of();
  }
}
