package org.morphwerk.pipelines.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** A pipeline as its YAML file describes it: a language and a list of components. */
public final class PipelineFile {
  private final SourceLocation place;
  private final String language;
  private final List<Component> components;

  PipelineFile(SourceLocation place, String language, List<Component> components) {
    this.place = place;
    this.language = language;
    this.components = components;
  }

  public static PipelineFile read(TextSource source, Map<String, String> environment) {
    YamlMap file = YamlValue.read(source).map(List.of("language", "components"));
    YamlValue items = file.get("components");
    if (items.list().isEmpty()) {
      throw items.place().error("a pipeline needs a component");
    }
    return new PipelineFile(
        SourceLocation.of(source.name()),
        file.find("language").map(YamlValue::text).orElse("en"),
        items.list().stream()
            .map(item -> ComponentReader.read(item, environment))
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  /**
   * Returns the pipeline that a command's options ask for.
   *
   * @param file whose name may be that of a bundled pipeline; null for the default one
   */
  public static PipelineFile chosen(
      @Nullable TextSource file,
      List<String> models,
      List<String> dictionaries,
      Map<String, String> environment) {
    PipelineFile pipeline;
    if (file == null) {
      pipeline = standard(models);
    } else {
      pipeline = bundled(file.name()).orElseGet(() -> read(file, environment));
      pipeline.useModels(models);
    }
    pipeline.useDictionaries(dictionaries);
    return pipeline;
  }

  /** Returns a bundled pipeline, if one has this name. */
  public static Optional<PipelineFile> bundled(String name) {
    String path = "/org/morphwerk/pipelines/" + name + ".yaml";
    if (!name.matches("[a-z-]+") || PipelineFile.class.getResource(path) == null) {
      return Optional.empty();
    }
    return Optional.of(
        read(
            new TextSource(
                "the pipeline " + name,
                () -> requireNonNull(PipelineFile.class.getResourceAsStream(path)),
                UTF_8,
                warning -> {}),
            Map.of()));
  }

  /**
   * Returns the pipeline that runs when the user names none. That is the English one, unless models
   * for words are given and the English one is not among them; each model has a component.
   */
  public static PipelineFile standard(List<String> models) {

    Map<String, String> byKind =
        byKind(models.stream().filter(model -> !model.equals("en")).toList());
    boolean english = models.contains("en") || Set.of("phrases").containsAll(byKind.keySet());
    PipelineFile pipeline = english ? bundled("en").orElseThrow() : of("tokenizer");
    for (String kind : Component.ENGINES) {
      if (byKind.containsKey(kind)
          && pipeline.components.stream()
              .noneMatch(component -> component.engine().equals(Optional.of(kind)))) {
        // A grammar that was given goes ahead of the English lexicon, which guesses at every word.
        int at =
            english
                ? pipeline.components.indexOf(pipeline.takers("allomorph").get(0))
                : pipeline.components.size();
        pipeline.components.addAll(at, of(kind).components);
      }
    }
    pipeline.use(byKind);
    return pipeline;
  }

  private static PipelineFile of(String component) {
    return read(
        TextSource.of(
            "the default pipeline",
            "{language: x-unspecified, components: [" + component + "]}",
            warning -> {}),
        Map.of());
  }

  private static Map<String, String> byKind(List<String> models) {
    Map<String, String> byKind = new LinkedHashMap<>();
    for (String model : models) {
      String other =
          byKind.put(
              ModelKinds.family(ModelKinds.of(ModelLocation.of(model, Analyzer.class))), model);
      if (other != null) {
        throw SourceLocation.NOWHERE.error(
            "a pipeline takes one model of each kind, and two of these are of the same: "
                + other
                + ", "
                + model);
      }
    }
    return byKind;
  }

  /** Has each model replace that of the components which take one of its kind. */
  private void useModels(List<String> models) {
    Map<String, String> byKind = byKind(models);
    for (String model : models) {
      // A bundled language has a model of several kinds, and a pipeline may take any of them.
      for (Component component : components) {
        if (component
            .role()
            .filter(role -> role != Analyzer.class && ModelLocation.isBundled(model, role))
            .isPresent()) {
          byKind
              .entrySet()
              .removeIf(
                  entry -> entry.getValue().equals(model) && takers(entry.getKey()).isEmpty());
          byKind.putIfAbsent(component.engine().orElseThrow(), model);
        }
      }
    }
    use(byKind);
  }

  private List<Component> takers(String kind) {
    return components.stream()
        .filter(component -> component.engine().equals(Optional.of(kind)))
        .toList();
  }

  private void use(Map<String, String> modelsByKind) {
    modelsByKind.forEach(
        (kind, model) -> {
          if (takers(kind).isEmpty()) {
            throw place.error("the pipeline has no component for the model " + model);
          }
          takers(kind).forEach(taker -> taker.useModel(model));
        });
  }

  /** Returns the pipeline up to its first component for some kind of model. */
  PipelineFile before(String kind) {
    return new PipelineFile(
        place,
        language,
        components.stream()
            .takeWhile(component -> !component.engine().equals(Optional.of(kind)))
            .toList());
  }

  /** Gives user dictionaries to the first component that has a lexicon. */
  private void useDictionaries(List<String> locations) {
    if (!locations.isEmpty()
        && components.stream().noneMatch(component -> component.addDictionaries(locations))) {
      throw place.error(
          "a user dictionary needs an inflection or allomorph model, and the pipeline has none");
    }
  }

  /** Names the installed dictionaries that it would use, since another machine may lack them. */
  public void pinInstalledModels(Map<String, String> environment) {
    components.forEach(component -> component.pinInstalledModel(language, environment));
  }

  /**
   * Returns it in a form that can be sent to another JVM.
   *
   * @param files gives the location that is to stand for each local file or folder that it names
   */
  public PortablePipeline portable(Function<Path, String> files) {
    return new PortablePipeline(place, language, components, files);
  }

  /** Starts the components, to run on text. */
  public Pipeline start() {
    for (int i = 1; i < components.size(); i++) {
      if (components.get(i).isTokenizer()
          && components.subList(0, i).stream().allMatch(earlier -> earlier.role().isPresent())) {
        throw components
            .get(i)
            .place()
            .error(components.get(0).name() + " needs tokens, so this must come before it");
      }
    }
    return new Pipeline(place, language, components);
  }

  /** Starts them without the tokenizers, to run on words that are given. */
  public Pipeline startForTokens() {
    return new Pipeline(
        place,
        language,
        components.stream().filter(component -> !component.isTokenizer()).toList());
  }
}
