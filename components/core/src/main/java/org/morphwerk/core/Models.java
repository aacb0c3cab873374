package org.morphwerk.core;

import java.io.InputStream;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;

/**
 * Loads models, anew at each call. A model is immutable: load it once and share it between threads.
 *
 * <pre>{@code
 * Segmenter english = Models.load("en", Segmenter.class);
 * english.segment("unhappier");   // [un, happi (happy), er]
 * }</pre>
 */
public final class Models {
  private Models() {}

  /**
   * Loads the best analyser that is bundled for a language.
   *
   * @throws InputException if that language's module is not on the class path
   */
  public static Analyzer bundled(String name) {
    return load(ModelLocation.bundled(name, Analyzer.class), Analyzer.class);
  }

  /**
   * Loads a model.
   *
   * @param location a bundled name such as {@code en}, that of a language which has been added, the
   *     path of a model file or of a Hunspell {@code .dic}, a {@code file:} URI, or {@code
   *     classpath:} and the name of a resource
   * @param role what it is wanted for: {@link Analyzer}, {@link Segmenter}, {@link Generator},
   *     {@link Explainer}, {@link Extensible}, {@link Tagger} or {@link PhraseParser}. A bundled
   *     language has models of their own for segmenting and for phrases.
   * @throws InputException if the model is missing or damaged, or cannot play that role
   */
  public static <T> T load(String location, Class<T> role) {
    return load(ModelLocation.of(location, role), role);
  }

  /**
   * Loads a model from a stream, which it reads to the end and closes.
   *
   * @throws InputException if the model is damaged, or cannot play that role
   */
  public static <T> T load(InputStream in, Class<T> role) {
    return load(Source.of("the model stream", in), role);
  }

  /**
   * Loads a model from any source. A Hunspell dictionary needs one that has {@linkplain
   * Source#sibling siblings}.
   *
   * @throws InputException if the model is missing or damaged, or cannot play that role
   */
  public static <T> T load(Source source, Class<T> role) {
    Object model = ModelKinds.read(source);
    if (!role.isInstance(model)) {
      throw SourceLocation.of(source.name())
          .error("this model is no " + ModelLocation.nameOf(role));
    }
    return role.cast(model);
  }
}
