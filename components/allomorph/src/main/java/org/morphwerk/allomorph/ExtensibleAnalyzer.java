package org.morphwerk.allomorph;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Generator;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.inflection.support.LexiconModel;

/**
 * An inflection or allomorph model to which words can be added while it is in use.
 *
 * <pre>{@code
 * ExtensibleAnalyzer english = new ExtensibleAnalyzer(Models.bundled("en"));
 * english.addLike("smeep", "sleep");
 * english.analyze("smept").get(0).lemma();   // Optional[smeep]
 * }</pre>
 *
 * <p>Readers take no lock, and see all forms of what one call adds or none. The model that it
 * starts from is not changed, so others may go on sharing that.
 */
public final class ExtensibleAnalyzer implements Analyzer, Generator {
  private volatile LexiconModel model;

  /**
   * Starts with the words of a model.
   *
   * @throws InputException if it is neither an inflection nor an allomorph model
   */
  public ExtensibleAnalyzer(Analyzer base) {
    if (!((base instanceof ExtensibleAnalyzer other ? other.model : base)
        instanceof LexiconModel lexicon)) {
      throw SourceLocation.NOWHERE.error(
          "words can be added only to an inflection or allomorph model, such as en");
    }
    model = lexicon;
  }

  /**
   * Adds a word that inflects like a known lemma, in each of that one's parts of speech.
   *
   * @throws InputException if that lemma is unknown, or its irregular forms do not carry over
   */
  public synchronized void addLike(String lemma, String knownLemma) {
    model = model.withWordLike(lemma, knownLemma);
  }

  /**
   * Adds the words of a user dictionary. Warnings go to the system logger.
   *
   * @throws InputException if a line is faulty; then no word is added
   */
  public synchronized void addWords(Path dictionary) {
    model = model.withWords(Source.of(dictionary), Messages::log);
  }

  @Override
  public List<Reading> analyze(String word) {
    return model.analyze(word);
  }

  @Override
  public List<Reading> analyze(String word, Consumer<Diagnostic> listener) {
    return model.analyze(word, listener);
  }

  @Override
  public List<String> generate(String reading) {
    return model.generate(reading);
  }

  @Override
  public List<String> generate(String reading, Consumer<Diagnostic> listener) {
    return model.generate(reading, listener);
  }
}
