package org.morphwerk.evaluation.internal.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.evaluation.internal.GoldType;
import org.morphwerk.evaluation.internal.experiment.Experiment.DataSet;
import org.morphwerk.evaluation.internal.experiment.Experiment.Input;
import org.morphwerk.evaluation.internal.experiment.Experiment.Learner;
import org.morphwerk.evaluation.internal.experiment.Experiment.Run;
import org.morphwerk.support.Limit;
import org.morphwerk.support.learning.TrainingOptions;
import org.morphwerk.support.learning.TrainingOptions.GoldUse;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/**
 * Reads the {@code train} of a system, in which lists of values make a sweep.
 *
 * @param systemKeys the keys beside {@code train}
 */
record TrainKeys(GoldType gold, YamlValue train, YamlMap systemKeys, InputFiles files) {
  private static final String GOLD = "gold";
  private static final String MODEL = "model";
  private static final String METHOD = "method";
  private static final List<String> INPUTS = List.of("words", "text", GOLD);

  /** Returns the kind of model that is trained for this type of gold standard. */
  private ModelKind kind() {
    return switch (gold) {
      case CHUNKS -> kind("phrases", "phrases");
      case TREEBANKS -> kind("tagger", "tagger");
      case PAIRS -> kind("two-level/learned", "rule-learning");
      default -> kind("segmenter", "segmentation");
    };
  }

  private ModelKind kind(String name, String module) {
    ModelKind kind = ModelKinds.all().get(name);
    if (kind == null) {
      throw train.error(
          "to train this system, add the dependency org.morphwerk:morphwerk-" + module);
    }
    return kind;
  }

  /** Returns the keys, and refuses an unknown one. */
  YamlMap keys() {
    return train.map(
        switch (gold) {
          case CHUNKS -> List.of(GOLD);
          case TREEBANKS -> List.of(GOLD, "text", MODEL);
          case PAIRS -> List.of(METHOD, "classes", GOLD);
          default ->
              Stream.concat(INPUTS.stream(), ((TrainingOptions) kind()).optionNames().stream())
                  .toList();
        });
  }

  /** Returns a run for each combination of the values that are given as lists. */
  List<Run> runs(String system, List<DataSet> data) {
    YamlMap keys = train.map();
    ModelKind kind = kind();
    if (gold == GoldType.TREEBANKS) {
      return List.of(new Run(system, Map.of(), tagger(keys, kind)));
    }
    if (gold != GoldType.SEGMENTATIONS) {
      return byMethod(system, keys, kind);
    }
    List<Run> runs = new ArrayList<>();
    boolean usesGold = false;
    for (Map<String, YamlValue> combination : combinations(keys)) {
      Map<String, String> swept = new LinkedHashMap<>();
      combination.forEach(
          (key, value) -> {
            if (keys.get(key).isList()) {
              swept.put(key, value.text());
            }
          });
      Learner learner = segmenter(kind, combination, data);
      usesGold |= learner.goldUse() != GoldUse.NEVER;
      runs.add(new Run(system, swept, learner));
    }
    // In a sweep of methods the gold is for those that can use it.
    if (keys.find(GOLD).isPresent() && !usesGold) {
      throw keys.get(GOLD)
          .error("this method cannot learn from gold words; leave out the method, or the gold");
    }
    return runs;
  }

  /** A list of models is no sweep: the tagger consults them all. */
  private Learner tagger(YamlMap keys, ModelKind kind) {
    Map<String, Input> inputs = new HashMap<>();
    INPUTS.forEach(
        key -> keys.find(key).ifPresent(path -> inputs.put(key, files.input(path, systemKeys))));
    List<String> models =
        keys.list(MODEL).stream().map(model -> files.model(model, Analyzer.class)).toList();
    return new Learner(kind, inputs, Map.of(MODEL, models), GoldUse.ALWAYS, train.place());
  }

  private static List<Map<String, YamlValue>> combinations(YamlMap keys) {
    List<Map<String, YamlValue>> combinations = List.of(Map.of());
    for (YamlMap.Entry parameter : keys.entries()) {
      List<YamlValue> values = parameter.value().list();
      if (values.isEmpty()) {
        throw parameter.place().error("'" + parameter.key() + "' has no value");
      }
      Set<String> seen = new HashSet<>();
      for (YamlValue value : values) {
        if (!seen.add(value.text())) {
          throw value.error("'" + value.text() + "' appears twice in this sweep");
        }
      }
      if ((long) combinations.size() * values.size() > Limit.SWEEP_RUNS.value()) {
        throw parameter
            .place()
            .error(Limit.SWEEP_RUNS.exceeded("the number of runs in this sweep"));
      }
      List<Map<String, YamlValue>> longer = new ArrayList<>();
      for (Map<String, YamlValue> combination : combinations) {
        for (YamlValue value : values) {
          longer.add(new LinkedHashMap<>(combination));
          longer.get(longer.size() - 1).put(parameter.key(), value);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  private Learner segmenter(ModelKind kind, Map<String, YamlValue> parameters, List<DataSet> data) {
    TrainingOptions checks = (TrainingOptions) kind;
    Map<String, List<String>> options = new HashMap<>();
    Map<String, Input> inputs = new HashMap<>();
    parameters.forEach(
        (key, value) -> {
          if (INPUTS.contains(key)) {
            inputs.put(key, files.input(value, systemKeys));
          } else {
            String text =
                checks.isPath(key, value.text())
                    ? files.file(value).toAbsolutePath().toString()
                    : files.expanded(value);
            checks.checkOption(key, text, value.place());
            options.put(key, List.of(text));
          }
        });
    GoldUse goldUse = checks.goldUse(options);
    boolean hasWords = inputs.containsKey("words") || inputs.containsKey("text");
    for (DataSet set : data) {
      if (goldUse == GoldUse.NEVER && !hasWords && set.words() == null) {
        throw train.error(
            "this method does not learn from gold, so 'train' needs 'words' or 'text', or the data"
                + " set '"
                + set.name()
                + "' its 'words'");
      }
    }
    return new Learner(kind, inputs, options, goldUse, train.place());
  }

  /**
   * Returns the runs of a learner that always needs gold, and of which only the method is swept.
   */
  private List<Run> byMethod(String system, YamlMap keys, ModelKind kind) {
    List<String> classes = new ArrayList<>();
    for (YamlMap.Entry one : keys.entries("classes")) {
      String value = one.key() + "=" + String.join("", one.value().texts());
      ((TrainingOptions) kind).checkOption("class", value, one.place());
      classes.add(value);
    }
    Map<String, Input> inputs =
        keys.find(GOLD).map(path -> Map.of(GOLD, files.input(path, systemKeys))).orElse(Map.of());
    Function<List<String>, Learner> learner =
        method ->
            new Learner(
                kind,
                inputs,
                Map.of(METHOD, method, "class", classes),
                GoldUse.ALWAYS,
                train.place());
    List<Run> runs = new ArrayList<>();
    for (YamlValue name : keys.list(METHOD)) {
      ((TrainingOptions) kind).checkOption(METHOD, name.text(), name.place());
      runs.add(
          new Run(
              system,
              keys.get(METHOD).isList() ? Map.of(METHOD, name.text()) : Map.of(),
              learner.apply(List.of(name.text()))));
    }
    return runs.isEmpty() ? List.of(new Run(system, Map.of(), learner.apply(List.of()))) : runs;
  }
}
