package org.morphwerk.core;

import java.util.Set;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.text.Sentence;

/** Finds the phrases and chunks of sentences. Implementations are safe to share between threads. */
public interface PhraseParser extends SentenceStep {
  /** Describes for people which patterns match a sentence, and why others do not. */
  String explain(Sentence sentence);

  @Override
  default Set<Layer> gives() {
    return Set.of(Layer.PHRASES);
  }
}
