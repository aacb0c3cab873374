package org.morphwerk.annotators;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.morphwerk.annotators.internal.CasLayers;
import org.morphwerk.annotators.support.StepName;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.support.steps.SharedModels;
import org.morphwerk.support.steps.StepChain;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.steps.StepFactories;
import org.morphwerk.support.text.TextSource;

/**
 * Runs steps behind the bridge. A subclass declares the parameters, each of which goes to the steps
 * that take it. Engines with the same parameters share their steps, and so their models and caches.
 */
abstract class StepAnnotator extends JCasAnnotator_ImplBase {
  /** UIMA's exceptions have no message unless a bundle gives them one. */
  private static final String BUNDLE = "org.morphwerk.annotators.errors";

  private static final String KEY = "input";

  private final Map<String, SharedSteps> byLanguage = new ConcurrentHashMap<>();
  private volatile StepDescription parameters = StepDescription.of("");

  /** A class of its own, so that it can be shared by its type. */
  private record SharedSteps(List<Step> steps) {}

  /** Returns the names of the steps for a text in a language. */
  List<String> stepNames(String language) {
    return List.of(getClass().getAnnotation(StepName.class).value());
  }

  static boolean isEnglish(String language) {
    return language.matches("(?i)en([-_].*)?");
  }

  /** Returns the language that holds in place of the documents' own. */
  Optional<String> fixedLanguage() {
    return parameters.values(StepDescription.LANGUAGE).stream().findFirst();
  }

  /** Tells whether the steps can be made, and so checked, without a language. */
  boolean worksWithoutLanguage() {
    return hasModel();
  }

  final boolean hasModel() {
    return !parameters.values(StepDescription.MODEL).isEmpty();
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    StepDescription given = StepDescription.of("");
    for (String name : context.getConfigParameterNames()) {
      Object value = context.getConfigParameterValue(name);
      if (value != null) {
        given =
            given.with(
                name,
                value instanceof String[] several ? List.of(several) : List.of(value.toString()));
      }
    }
    parameters = given;
    byLanguage.clear();
    try {
      if (fixedLanguage().isPresent() || worksWithoutLanguage()) {
        steps(StepDescription.NO_LANGUAGE);
      } else {
        checkFiles();
      }
    } catch (InputException e) {
      throw new ResourceInitializationException(BUNDLE, KEY, new Object[] {e.getMessage()}, e);
    }
  }

  /**
   * How the files are read depends on the documents' language, but a wrong path should fail now.
   */
  private void checkFiles() {
    parameters
        .values(StepDescription.MODEL)
        .forEach(model -> ModelKinds.of(ModelLocation.of(model, Analyzer.class)));
    for (ModelLocation file : otherFiles().toList()) {
      try {
        TextSource.of(file, Messages::log).bytes().close();
      } catch (IOException e) {
        throw SourceLocation.of(file.name()).error("read it", e);
      }
    }
  }

  private Stream<ModelLocation> otherFiles() {
    return parameters.parameters().keySet().stream()
        .filter(name -> StepDescription.isLocation(name) && !name.equals(StepDescription.MODEL))
        .sorted()
        .flatMap(name -> parameters.values(name).stream())
        .map(ModelLocation::ofText);
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      run(cas);
    } catch (InputException e) {
      throw new AnalysisEngineProcessException(BUNDLE, KEY, new Object[] {e.getMessage()}, e);
    }
  }

  final void run(JCas cas) {
    if (cas.getDocumentText() != null && !cas.getDocumentText().isBlank()) {
      for (Step step : steps(cas.getDocumentLanguage())) {
        CasLayers.checkOrder(cas, getClass().getSimpleName(), step);
        CasBridge.apply(step, cas);
      }
    }
  }

  private List<Step> steps(String documentLanguage) {
    String language = fixedLanguage().orElse(documentLanguage);
    return byLanguage.computeIfAbsent(
            language,
            key ->
                SharedModels.share(identity(language), SharedSteps.class, () -> create(language)))
        .steps;
  }

  /** Returns a key that changes with the parameters and with the files that they name. */
  private Object identity(String language) {
    return List.of(
        getClass(),
        language,
        parameters,
        parameters.values(StepDescription.MODEL).stream()
            .map(model -> SharedModels.identity(ModelLocation.of(model, Analyzer.class)))
            .toList(),
        otherFiles().map(ModelLocation::identity).toList());
  }

  private SharedSteps create(String language) {
    StepFactories factories = new StepFactories();
    return new SharedSteps(
        StepChain.join(
            stepNames(language).stream()
                .map(
                    name ->
                        factories.create(
                            new StepDescription(name, parameters.parameters()),
                            language,
                            System.getenv(),
                            Messages::log))
                .toList()));
  }
}
