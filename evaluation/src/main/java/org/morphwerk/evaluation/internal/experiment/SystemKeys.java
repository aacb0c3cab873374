package org.morphwerk.evaluation.internal.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.GoldType;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Reads the systems of an experiment. */
record SystemKeys(List<Scoring> metrics, InputFiles files) {
  private static final List<String> SOURCES = List.of("train", "model", "pipeline", "predictions");

  private GoldType gold() {
    return GoldType.of(metrics, SourceLocation.NOWHERE);
  }

  /** Returns a system's keys, after a look at those below {@code train} too. */
  YamlMap keys(YamlValue value) {
    YamlMap keys =
        value.map(Stream.concat(SOURCES.stream(), Stream.of(InputFiles.ENCODING)).toList());
    keys.find("train").ifPresent(train -> new TrainKeys(gold(), train, keys, files).keys());
    return keys;
  }

  /** Returns the one key that says where a system's answers come from. */
  private String source(YamlMap.Entry system, YamlMap keys) {
    List<String> given = SOURCES.stream().filter(source -> keys.find(source).isPresent()).toList();
    if (given.size() != 1) {
      throw system
          .place()
          .error(
              "the system '"
                  + system.key()
                  + "' needs exactly one of: "
                  + String.join(", ", SOURCES));
    }
    boolean learns = Scoring.any(metrics, Task.GRAMMARS);
    List<String> fitting =
        switch (gold()) {
          case READINGS -> List.of("model", "predictions");
          case PAIRS -> learns ? List.of("train") : List.of("model", "train");
          default -> SOURCES;
        };
    if (!fitting.contains(given.get(0))) {
      throw system
          .place()
          .error(
              "%s are scored for '%s', not for a '%s'"
                  .formatted(
                      learns ? "rules" : gold(), String.join("' or for '", fitting), given.get(0)));
    }
    return given.get(0);
  }

  /** Returns a run for each setting of a system. */
  List<Experiment.Run> read(YamlMap.Entry system, List<Experiment.DataSet> data) {
    YamlMap keys = keys(system.value());
    String key = source(system, keys);
    YamlValue value = keys.get(key);
    if (key.equals("train")) {
      return new TrainKeys(gold(), value, keys, files).runs(system.key(), data);
    }
    Experiment.Source source =
        switch (key) {
          case "model" -> new Experiment.Model(files.model(value, role()));
          case "pipeline" -> new Experiment.Pipeline(files.pipeline(value));
          default -> predictions(value, keys, data.stream().map(Experiment.DataSet::name).toList());
        };
    return List.of(new Experiment.Run(system.key(), Map.of(), source));
  }

  private Class<?> role() {
    return switch (gold()) {
      case SEGMENTATIONS -> Segmenter.class;
      case READINGS, TREEBANKS -> Analyzer.class;
      case CHUNKS -> PhraseParser.class;
      case PAIRS -> Generator.class;
    };
  }

  private Experiment.Source predictions(YamlValue value, YamlMap keys, List<String> data) {
    Map<String, Experiment.Input> inputs = new HashMap<>();
    for (String name : data) {
      inputs.put(name, files.input(value.isMap() ? value.map(data).get(name) : value, keys));
    }
    return new Experiment.Predictions(inputs);
  }
}
