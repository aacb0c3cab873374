package org.morphwerk.pipelines.internal;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.resource.metadata.NameValuePair;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.AllomorphAnnotator;
import org.morphwerk.annotators.InflectionAnnotator;
import org.morphwerk.annotators.MultiTapeAnnotator;
import org.morphwerk.annotators.PhraseAnnotator;
import org.morphwerk.annotators.SegmentationAnnotator;
import org.morphwerk.annotators.TermAnnotator;
import org.morphwerk.annotators.TwoLevelAnnotator;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.pipelines.internal.opennlp.OpenNlpTagger;
import org.morphwerk.pipelines.internal.opennlp.OpenNlpTokenizer;
import org.morphwerk.support.text.TreeParser;
import org.morphwerk.terms.internal.language.InstalledModels;
import org.morphwerk.terms.internal.language.Languages;

/** One step of a pipeline: a UIMA component with its parameters, and where the file names it. */
record Component(String name, SourceLocation place, AnalysisEngineDescription description) {
  private static final String MODEL_LOCATION = SegmentationAnnotator.PARAM_MODEL_LOCATION;

  /**
   * The components that take a model, each named as its models' kind is, in the order of a
   * pipeline.
   */
  static final List<String> ENGINES =
      List.of("two-level", "multi-tape", "inflection", "allomorph", "phrases", "segmenter");

  static final Map<String, Class<? extends AnalysisComponent>> SHORT_NAMES =
      new TreeMap<>(
          Map.of(
              "tokenizer",
              TextTokenizer.class,
              "opennlp-tokenizer",
              OpenNlpTokenizer.class,
              "opennlp-tagger",
              OpenNlpTagger.class,
              "segmenter",
              SegmentationAnnotator.class,
              "two-level",
              TwoLevelAnnotator.class,
              "multi-tape",
              MultiTapeAnnotator.class,
              "inflection",
              InflectionAnnotator.class,
              "allomorph",
              AllomorphAnnotator.class,
              "phrases",
              PhraseAnnotator.class,
              "terms",
              TermAnnotator.class));

  private boolean findsTerms() {
    return TermAnnotator.class.getName().equals(description.getAnnotatorImplementationName());
  }

  boolean isOurModel(String parameter) {
    return parameter.equals(MODEL_LOCATION) && (findsTerms() || role().isPresent());
  }

  private @Nullable Object get(String parameter) {
    return description
        .getAnalysisEngineMetaData()
        .getConfigurationParameterSettings()
        .getParameterValue(parameter);
  }

  void set(String parameter, Object value) {
    description
        .getAnalysisEngineMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue(parameter, value);
  }

  /** Returns the kind of its model, if it is one of ours that takes one. */
  Optional<String> engine() {
    String type = description.getAnnotatorImplementationName();
    return ENGINES.stream()
        .filter(name -> requireNonNull(SHORT_NAMES.get(name)).getName().equals(type))
        .findFirst();
  }

  /** Returns what its model is for. */
  Optional<Class<?>> role() {
    return engine()
        .map(
            name ->
                name.equals("segmenter")
                    ? Segmenter.class
                    : name.equals("phrases") ? TreeParser.class : Analyzer.class);
  }

  /** Adds user dictionaries to those that it has, and tells whether it takes any. */
  boolean addDictionaries(List<String> locations) {
    if (engine().filter(name -> name.equals("inflection") || name.equals("allomorph")).isEmpty()) {
      return false;
    }
    String parameter = AllomorphAnnotator.PARAM_USER_DICTIONARY_LOCATION;
    Object given = get(parameter);
    set(
        parameter,
        Stream.concat(
                given instanceof String[] earlier ? Arrays.stream(earlier) : Stream.empty(),
                locations.stream())
            .toArray(String[]::new));
    return true;
  }

  void useModel(String location) {
    set(MODEL_LOCATION, location);
  }

  /** Names the installed dictionary that a term finder would look for by itself. */
  void pinInstalledModel(String language, Map<String, String> environment) {
    if (findsTerms() && get(MODEL_LOCATION) == null) {
      InstalledModels.of(environment)
          .find(
              get(TermAnnotator.PARAM_LANGUAGE) instanceof String given
                  ? Languages.given(given)
                  : Languages.tag(language))
          .ifPresent(this::useModel);
    }
  }

  /** Returns a copy in which each location that names a local file or folder is replaced. */
  Component withFiles(Function<Path, String> replacement) {
    return withLocations(
        (parameter, location) -> file(parameter, location).map(replacement).orElse(location));
  }

  /** Returns a copy with other locations, each made from its parameter's name and the old one. */
  Component withLocations(BinaryOperator<String> replacement) {
    Component copy = new Component(name, place, (AnalysisEngineDescription) description.clone());
    for (NameValuePair setting :
        description
            .getAnalysisEngineMetaData()
            .getConfigurationParameterSettings()
            .getParameterSettings()) {
      String parameter = setting.getName();
      if (!parameter.endsWith("Location")) {
        continue;
      }
      if (setting.getValue() instanceof String one) {
        copy.set(parameter, replacement.apply(parameter, one));
      } else if (setting.getValue() instanceof String[] several) {
        copy.set(
            parameter,
            Arrays.stream(several)
                .map(one -> replacement.apply(parameter, one))
                .toArray(String[]::new));
      }
    }
    return copy;
  }

  private Optional<Path> file(String parameter, String location) {
    if (isOurModel(parameter) && ModelLocation.isBundled(location, role().orElse(Analyzer.class))) {
      return Optional.empty();
    }
    try {
      Path file =
          Path.of(
              location.startsWith("file:")
                  ? ModelLocation.of(location, Object.class).name()
                  : location);
      return Optional.of(file).filter(Files::exists);
    } catch (InputException | InvalidPathException e) {
      // Other components have kinds of location of their own.
      return Optional.empty();
    }
  }

  /** Tells whether all that it declares to make are tokens and sentences. */
  boolean isTokenizer() {
    Set<String> outputs =
        Arrays.stream(description.getAnalysisEngineMetaData().getCapabilities())
            .flatMap(capability -> Arrays.stream(capability.getOutputs()))
            .map(TypeOrFeature::getName)
            .collect(Collectors.toSet());
    return !outputs.isEmpty()
        && Set.of(Token.class.getName(), Sentence.class.getName()).containsAll(outputs);
  }
}
