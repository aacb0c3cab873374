package org.morphwerk.annotators;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelLocation;

/**
 * Picks an annotator's model: by its location, else by the language given, else by the document's.
 */
final class ModelProvider<T> {
  private final Class<T> role;
  private final @Nullable SharedModel<T> fixed;
  private final Map<String, SharedModel<T>> byLanguage = new HashMap<>();

  /** Loads a model that the parameters settle at once, so that a bad one fails before any text. */
  ModelProvider(Class<T> role, @Nullable String location, @Nullable String language) {
    this.role = role;
    if (location != null) {
      fixed = SharedModel.load(location, role);
    } else {
      fixed = language == null ? null : bundled(language);
    }
  }

  /** Does the same for an annotator that is being initialised. */
  static <T> ModelProvider<T> start(
      Class<T> role, @Nullable String location, @Nullable String language)
      throws ResourceInitializationException {
    try {
      return new ModelProvider<>(role, location, language);
    } catch (InputException e) {
      throw Refusals.atStart(e);
    }
  }

  SharedModel<T> forDocument(JCas cas) throws AnalysisEngineProcessException {
    try {
      return forDocument(cas.getDocumentLanguage());
    } catch (InputException e) {
      throw Refusals.ofDocument(e);
    }
  }

  SharedModel<T> forDocument(String language) {
    return fixed != null ? fixed : byLanguage.computeIfAbsent(language, this::bundled);
  }

  private SharedModel<T> bundled(String language) {
    String name = language.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    if (name.equals("x") || name.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "the document has no language; set it, or the parameter 'language' or 'modelLocation'");
    }
    if (!name.equals("en") && !ModelLocation.isBundled(name, role)) {
      throw SourceLocation.NOWHERE.error(
          "no "
              + ModelLocation.nameOf(role)
              + " is bundled for the language '"
              + language
              + "'; give a model with the parameter 'modelLocation'");
    }
    // A document's language may only pick a bundled model, never a file of that name.
    return SharedModel.load(ModelLocation.bundled(name, role).name(), role);
  }
}
