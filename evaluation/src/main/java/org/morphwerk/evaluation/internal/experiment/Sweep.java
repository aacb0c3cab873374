package org.morphwerk.evaluation.internal.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.segmentation.internal.Settings;
import org.morphwerk.support.Limit;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Reads the {@code train} of a segmenter, in which lists of values make a sweep. */
record Sweep(YamlValue train, YamlMap systemKeys, InputFiles files, List<Experiment.DataSet> data) {
  private static final String WORDS = "words";
  private static final String TEXT = "text";
  private static final String GOLD = "gold";
  private static final List<String> INPUTS = List.of(WORDS, TEXT, GOLD);
  static final List<String> KEYS = Stream.concat(INPUTS.stream(), Settings.NAMES.stream()).toList();

  /** Returns a run for each combination of the values that are given as lists. */
  List<Experiment.Run> runs(String system) {
    YamlMap keys = train.map();
    List<Experiment.Run> runs = new ArrayList<>();
    for (Map<String, YamlValue> combination : combinations(keys)) {
      Map<String, String> swept = new LinkedHashMap<>();
      combination.forEach(
          (key, value) -> {
            if (keys.get(key).isList()) {
              swept.put(key, value.text());
            }
          });
      runs.add(new Experiment.Run(system, swept, trained(combination)));
    }
    // In a sweep of methods the gold is for those that can use it.
    if (keys.find(GOLD).isPresent()
        && runs.stream()
            .noneMatch(run -> ((Experiment.Trained) run.source()).settings().usesGold())) {
      throw keys.get(GOLD)
          .place()
          .error("this method cannot learn from gold words; leave out the method, or the gold");
    }
    return runs;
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
          throw value.place().error("'" + value.text() + "' stands twice in this sweep");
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

  private Experiment.Trained trained(Map<String, YamlValue> parameters) {
    Settings settings = Settings.DEFAULTS;
    Map<String, Experiment.Input> inputs = new HashMap<>();
    for (Map.Entry<String, YamlValue> parameter : parameters.entrySet()) {
      String key = parameter.getKey();
      YamlValue value = parameter.getValue();
      if (INPUTS.contains(key)) {
        inputs.put(key, files.input(value, systemKeys));
      } else if (key.equals(Settings.PROFILE) && !Settings.isNamedProfile(value.text())) {
        settings = settings.with(key, files.file(value).toAbsolutePath().toString(), value.place());
      } else {
        settings = settings.with(key, files.expanded(value), value.place());
      }
    }
    boolean hasWords = inputs.containsKey(WORDS) || inputs.containsKey(TEXT);
    for (Experiment.DataSet set : data) {
      if (!settings.usesGold() && !hasWords && set.words() == null) {
        throw train
            .place()
            .error(
                "this method learns from no gold, so 'train' needs 'words' or 'text', or the data"
                    + " set '"
                    + set.name()
                    + "' its 'words'");
      }
    }
    YamlValue method = parameters.get(Settings.METHOD);
    return new Experiment.Trained(
        inputs.get(WORDS),
        inputs.get(TEXT),
        inputs.get(GOLD),
        settings,
        settings.usesGold() && method != null && !files.expanded(method).equals("auto"),
        train.place());
  }
}
