package org.morphwerk.core;

import java.util.Set;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Sentence;

/**
 * Chooses each word's tags, lemma and reading in the context of its sentence. It fills only what a
 * word has not been {@linkplain org.morphwerk.core.text.Analysis#given given}, and sets its
 * {@linkplain org.morphwerk.core.text.Word#confidence confidence}. Morphwerk implements this, and
 * may add methods.
 *
 * <pre>{@code
 * Tagger german = Models.load("de", Tagger.class);
 * List<Sentence> sentences = german.tokenizer().tokenize("Sie ging zum Bahnhof.");
 * sentences.forEach(german::process);
 * }</pre>
 */
public interface Tagger extends SentenceStep {
  /** Returns the tokenizer that finds the sentences, tokens and words which this expects. */
  Tokenizer tokenizer();

  /** Describes for people each word's candidates, and what decided between them. */
  String explain(Sentence sentence);

  @Override
  default Set<Layer> gives() {
    return Set.of(Layer.TAGS);
  }
}
