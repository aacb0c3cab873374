package org.morphwerk.pipelines.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.pipelines.internal.Component;
import org.morphwerk.pipelines.internal.ComponentReader;
import org.morphwerk.pipelines.internal.ModelChoice;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.steps.StepFactories;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** A pipeline as its YAML file describes it, with its variables and paths settled. */
public record PipelineDescription(
    SourceLocation location, String language, List<Component> components) implements Serializable {
  private static final String ENGLISH = "en";

  /**
   * Returns the pipeline that a user's options ask for. Without a file it is the English one,
   * unless models for words are given and the English one is not among them.
   *
   * @param file whose name may be that of a bundled pipeline; null for the default one
   */
  public static PipelineDescription of(
      @Nullable TextSource file,
      List<String> models,
      List<String> dictionaries,
      Map<String, String> environment) {
    return of(file, models, dictionaries, environment, new StepFactories());
  }

  /** Does the same with factories that may hold some of the models. */
  public static PipelineDescription of(
      @Nullable TextSource file,
      List<String> models,
      List<String> dictionaries,
      Map<String, String> environment,
      StepFactories factories) {
    List<String> others = models.stream().filter(model -> !model.equals(ENGLISH)).toList();
    PipelineDescription base;
    if (file != null) {
      base = read(bundled(file.name()).orElse(file), factories, environment);
    } else if (others.size() < models.size()
        || others.stream()
            .map(model -> factories.kindOf(model).roles().get(0))
            .allMatch(role -> ModelChoice.stage(role) == 1 && role != Tagger.class)) {
      base = read(bundled(ENGLISH).orElseThrow(), factories, environment);
    } else {
      base =
          new PipelineDescription(
              SourceLocation.of("the default pipeline"),
              StepDescription.NO_LANGUAGE,
              List.of(
                  new Component.OfStep(StepDescription.of("tokenizer"), SourceLocation.NOWHERE)));
    }
    ModelChoice choice = new ModelChoice(factories, base.location, base.components);
    if (file == null) {
      choice.addModels(others);
    } else {
      choice.replaceModels(models);
    }
    models.stream()
        .filter(
            model ->
                !model.equals(ENGLISH) && factories.kindOf(model).roles().get(0) == Tagger.class)
        .findFirst()
        .ifPresent(choice::useTokenizerOf);
    if (!dictionaries.isEmpty()) {
      choice.addDictionaries(dictionaries);
    }
    return base.with(choice.components().stream());
  }

  /** Returns the file of a bundled pipeline, if one has this name. */
  public static Optional<TextSource> bundled(String name) {
    URL file =
        name.matches("[a-z-]+")
            ? PipelineDescription.class.getResource("/org/morphwerk/pipelines/" + name + ".yaml")
            : null;
    return Optional.ofNullable(file)
        .map(
            found ->
                new TextSource("the pipeline " + name, found::openStream, UTF_8, warning -> {}));
  }

  private static PipelineDescription read(
      TextSource source, StepFactories factories, Map<String, String> environment) {
    YamlMap file = YamlValue.read(source).map(List.of("language", "components"));
    YamlValue items = file.get("components");
    if (items.list().isEmpty()) {
      throw items.place().error("a pipeline needs a component");
    }
    return new PipelineDescription(
        SourceLocation.of(source.name()),
        file.find("language").map(YamlValue::text).orElse(ENGLISH),
        items.list().stream().map(new ComponentReader(factories, environment)::read).toList());
  }

  public PipelineDescription with(Stream<Component> others) {
    return new PipelineDescription(location, language, others.toList());
  }

  /**
   * Names the installed models that its steps would find by themselves, since another machine may
   * lack them.
   */
  public PipelineDescription withInstalledModels(Map<String, String> environment) {
    StepFactories factories = new StepFactories();
    return with(
        components.stream()
            .map(
                component ->
                    component instanceof Component.OfStep own
                            && factories
                                .role(own.name())
                                .filter(
                                    role ->
                                        role != Tagger.class
                                            && !own.name().equals(StepFactories.ANALYZER))
                                .isEmpty()
                            && factories
                                .named(own.name())
                                .parameters()
                                .contains(StepDescription.MODEL)
                            && own.step().values(StepDescription.MODEL).isEmpty()
                        ? own.with(
                            StepDescription.MODEL,
                            factories.modelsOf(own.step(), language, environment).stream()
                                .limit(1)
                                .toList())
                        : component));
  }

  /** Returns a copy in which every location of a file is replaced. */
  public PipelineDescription withLocations(UnaryOperator<String> replacement) {
    return with(
        components.stream()
            .map(component -> component.withLocations((parameter, one) -> replacement.apply(one))));
  }

  /** Returns a copy in which each location that names a local file or folder is replaced. */
  public PipelineDescription withFiles(Function<Path, String> replacement) {
    return with(
        components.stream()
            .map(
                component ->
                    component.withLocations(
                        (parameter, one) ->
                            component instanceof Component.OfStep
                                    && parameter.equals(StepDescription.MODEL)
                                    && ModelLocation.isBundled(one, Analyzer.class)
                                ? one
                                : localFile(one)
                                    .or(() -> addedModel(parameter, one))
                                    .map(replacement)
                                    .orElse(one))));
  }

  private static Optional<Path> addedModel(String parameter, String location) {
    return parameter.equals(StepDescription.MODEL)
            && !ModelLocation.isBundled(location, Tagger.class)
        ? ModelLocation.ofLanguage(location, Tagger.class).map(Path::of)
        : Optional.empty();
  }

  private static Optional<Path> localFile(String location) {
    try {
      return Optional.of(
              Path.of(
                  location.startsWith("file:")
                      ? ModelLocation.of(location, Object.class).name()
                      : location))
          .filter(Files::exists);
    } catch (InputException | InvalidPathException e) {
      // Other components have kinds of location of their own.
      return Optional.empty();
    }
  }
}
