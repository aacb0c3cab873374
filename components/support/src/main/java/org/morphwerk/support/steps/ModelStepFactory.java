package org.morphwerk.support.steps;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;

/**
 * Makes the step of a kind of model.
 *
 * @param role {@link Analyzer}, {@link Segmenter} or a {@link Step}
 * @param extensible whether its models may take user dictionaries
 */
record ModelStepFactory(String name, Class<?> role, boolean extensible) implements StepFactory {
  static ModelStepFactory of(String name, List<ModelKind> varieties) {
    return new ModelStepFactory(
        name,
        varieties.get(0).roles().get(0),
        varieties.stream().anyMatch(kind -> kind.roles().contains(Extensible.class)));
  }

  @Override
  public List<String> parameters() {
    return extensible
        ? List.of(StepDescription.LANGUAGE, StepDescription.MODEL, StepDescription.USER_DICTIONARY)
        : List.of(StepDescription.LANGUAGE, StepDescription.MODEL);
  }

  @Override
  public Step create(StepContext context) {
    String location =
        context.value(StepDescription.MODEL).orElseGet(() -> bundled(context.language()));
    if (Step.class.isAssignableFrom(role)) {
      return context.model(location, role.asSubclass(Step.class));
    }
    String modelName = ModelLocation.of(location, role).shortName();
    if (role == Segmenter.class) {
      return new SegmenterStep(
          context.model(location, Segmenter.class), modelName, context::report);
    }
    Analyzer analyzer = context.model(location, Analyzer.class);
    for (String dictionary : context.values(StepDescription.USER_DICTIONARY)) {
      if (!(analyzer instanceof Extensible lexicon)) {
        throw SourceLocation.of(modelName)
            .error("this model takes no user dictionary; add the words to its sources");
      }
      analyzer = lexicon.withWords(context.source(dictionary), context::report);
    }
    return new AnalyzerStep(
        analyzer, Locale.forLanguageTag(context.language()), modelName, context::report);
  }

  /** A document's language may only pick a bundled model, never a file of that name. */
  private String bundled(String language) {
    String code = language.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    if (code.equals("x") || code.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "the document has no language; set it, or the parameter 'language' or 'modelLocation'");
    }
    // English is looked for in any case, since its error names the dependency to add.
    Optional<String> location =
        code.equals("en") && role != Tagger.class
            ? Optional.of(code)
            : ModelLocation.ofLanguage(code, role);
    boolean found = location.isPresent();
    if (!found
        || !(name.equals(StepFactories.ANALYZER)
            || name.equals(ModelKinds.family(ModelKinds.of(ModelLocation.bundled(code, role)))))) {
      throw SourceLocation.NOWHERE.error(
          "no %s is bundled for the language '%s'; give a model with the parameter 'modelLocation'%s"
              .formatted(
                  found ? name + " model" : ModelLocation.nameOf(role),
                  language,
                  role == Tagger.class || name.equals(StepFactories.ANALYZER)
                      ? ModelLocation.howToAdd(code, role)
                      : ""));
    }
    return location.get();
  }
}
