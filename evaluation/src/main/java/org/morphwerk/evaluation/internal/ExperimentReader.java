package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.Limit;
import org.morphwerk.core.internal.PhraseParser;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.core.internal.yaml.YamlMap;
import org.morphwerk.core.internal.yaml.YamlValue;
import org.morphwerk.segmentation.internal.Settings;

/** Reads an experiment file, and finds its faults before any long work starts. */
public final class ExperimentReader {
  private static final List<String> KEYS =
      List.of("name", "data", "systems", "metrics", "expect", "skip-missing");
  private static final List<String> SOURCES = List.of("train", "model", "pipeline", "predictions");
  private static final String WORDS = "words";
  private static final String TEXT = "text";
  private static final String ENCODING = "encoding";

  private final Map<String, String> environment;
  private final List<Experiment.DataSet> data = new ArrayList<>();
  private final List<Experiment.Run> runs = new ArrayList<>();
  private final List<Experiment.Expectation> expectations = new ArrayList<>();

  private Metric.Gold gold = Metric.Gold.SEGMENTATIONS;
  private boolean learns;

  private ExperimentReader(Map<String, String> environment) {
    this.environment = environment;
  }

  public static Experiment read(TextSource source, Map<String, String> environment) {
    return new ExperimentReader(environment).experiment(YamlValue.read(source).map(KEYS));
  }

  private Experiment experiment(YamlMap file) {
    // A misspelt key is the likelier fault, so all keys are checked before any path.
    List<YamlMap.Entry> sets = some(file.get("data"), "a data set");
    List<YamlMap.Entry> systems = some(file.get("systems"), "a system");
    List<Metric> named =
        file.list("metrics").stream()
            .map(name -> Metric.named(name.text(), name.place()))
            .distinct()
            .toList();
    List<Metric> metrics = named.isEmpty() ? List.of(Metric.BOUNDARY) : named;
    gold = Metric.gold(metrics, file.find("metrics").map(YamlValue::place).orElse(Place.NOWHERE));
    learns = metrics.contains(Metric.RULES);
    sets.forEach(set -> dataKeys(set.value()));
    systems.forEach(system -> systemKeys(system.value()).find("train").ifPresent(this::trainKeys));
    for (YamlMap.Entry set : sets) {
      YamlMap keys = dataKeys(set.value());
      data.add(
          new Experiment.DataSet(
              set.key(),
              input(keys.get("gold"), keys),
              keys.find("tags").map(YamlValue::flag).orElse(true),
              PairKeys.split(keys, path -> input(path, keys))));
    }
    systems.forEach(this::system);
    file.find("expect")
        .ifPresent(
            expect ->
                expect
                    .map(systems.stream().map(YamlMap.Entry::key).toList())
                    .entries()
                    .forEach(system -> expect(system, metrics)));
    return new Experiment(
        file.find("name").map(YamlValue::text).orElse(""),
        data,
        runs,
        metrics,
        expectations,
        file.find("skip-missing").map(YamlValue::flag).orElse(false));
  }

  private static List<YamlMap.Entry> some(YamlValue value, String what) {
    List<YamlMap.Entry> entries = value.map().entries();
    if (entries.isEmpty()) {
      throw value.place().error("an experiment needs " + what);
    }
    return entries;
  }

  private YamlMap dataKeys(YamlValue value) {
    return value.map(
        switch (gold) {
          case CHUNKS -> List.of("gold", ENCODING, "tags");
          case PAIRS -> PairKeys.DATA;
          default -> List.of("gold", ENCODING);
        });
  }

  private static YamlMap systemKeys(YamlValue value) {
    return value.map(Stream.concat(SOURCES.stream(), Stream.of(ENCODING)).toList());
  }

  private YamlMap trainKeys(YamlValue value) {
    return value.map(
        switch (gold) {
          case CHUNKS -> List.of("gold");
          case PAIRS -> PairKeys.TRAIN;
          default -> Stream.concat(Stream.of(WORDS, TEXT), Settings.NAMES.stream()).toList();
        });
  }

  private Experiment.Input input(YamlValue path, YamlMap beside) {
    return new Experiment.Input(
        path.file(environment),
        beside
            .find(ENCODING)
            .map(name -> TextSource.encoding(name.text(), name.place()))
            .orElse(null));
  }

  private List<String> dataNames() {
    return data.stream().map(Experiment.DataSet::name).toList();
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
    List<String> fitting =
        switch (gold) {
          case READINGS -> List.of("model", "predictions");
          case PAIRS -> learns ? List.of("train") : List.of("model", "train");
          default -> SOURCES;
        };
    if (!fitting.contains(given.get(0))) {
      throw system
          .place()
          .error(
              (learns ? "rules" : gold.name().toLowerCase(Locale.ROOT))
                  + " are scored for '"
                  + String.join("' or for '", fitting)
                  + "', not for a '"
                  + given.get(0)
                  + "'");
    }
    return given.get(0);
  }

  private void system(YamlMap.Entry system) {
    YamlMap keys = systemKeys(system.value());
    String source = source(system, keys);
    YamlValue value = keys.get(source);
    switch (source) {
      case "train" -> {
        if (gold == Metric.Gold.CHUNKS) {
          runs.add(
              new Experiment.Run(
                  system.key(),
                  Map.of(),
                  new Experiment.Collected(input(trainKeys(value).get("gold"), keys))));
        } else if (gold == Metric.Gold.PAIRS) {
          runs.addAll(PairKeys.runs(system.key(), trainKeys(value)));
        } else {
          sweep(system.key(), value, keys);
        }
      }
      case "model" ->
          runs.add(
              new Experiment.Run(
                  system.key(),
                  Map.of(),
                  new Experiment.Model(
                      value.modelLocation(
                          environment,
                          switch (gold) {
                            case SEGMENTATIONS -> Segmenter.class;
                            case READINGS -> Analyzer.class;
                            case CHUNKS -> PhraseParser.class;
                            case PAIRS -> Generator.class;
                          }))));
      case "pipeline" ->
          runs.add(
              new Experiment.Run(
                  system.key(), Map.of(), new Experiment.Pipeline(value.file(environment))));
      default -> {
        Map<String, Experiment.Input> files = new HashMap<>();
        for (String name : dataNames()) {
          files.put(name, input(value.isMap() ? value.map(dataNames()).get(name) : value, keys));
        }
        runs.add(new Experiment.Run(system.key(), Map.of(), new Experiment.Predictions(files)));
      }
    }
  }

  /** Adds a run for each combination of the values that are given as lists. */
  private void sweep(String system, YamlValue train, YamlMap systemKeys) {
    YamlMap keys = trainKeys(train);
    if (keys.find(WORDS).isEmpty() && keys.find(TEXT).isEmpty()) {
      throw train.place().error("'train' needs 'words' or 'text' to learn from");
    }
    List<Map<String, YamlValue>> combinations = List.of(Map.of());
    for (YamlMap.Entry parameter : keys.entries()) {
      List<YamlValue> values = parameter.value().list();
      if (values.isEmpty()) {
        throw parameter.place().error("'" + parameter.key() + "' has no value");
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
    for (Map<String, YamlValue> combination : combinations) {
      Map<String, String> swept = new LinkedHashMap<>();
      combination.forEach(
          (key, value) -> {
            if (keys.get(key).isList()) {
              swept.put(key, value.text());
            }
          });
      runs.add(new Experiment.Run(system, swept, trained(combination, systemKeys, train.place())));
    }
  }

  private Experiment.Trained trained(
      Map<String, YamlValue> parameters, YamlMap systemKeys, Place place) {
    Settings settings = Settings.DEFAULTS;
    Map<String, Experiment.Input> inputs = new HashMap<>();
    for (Map.Entry<String, YamlValue> parameter : parameters.entrySet()) {
      String key = parameter.getKey();
      YamlValue value = parameter.getValue();
      if (key.equals(WORDS) || key.equals(TEXT)) {
        inputs.put(key, input(value, systemKeys));
      } else if (key.equals(Settings.PROFILE) && !Settings.isNamedProfile(value.text())) {
        settings =
            settings.with(key, value.file(environment).toAbsolutePath().toString(), value.place());
      } else {
        settings = settings.with(key, value.expanded(environment), value.place());
      }
    }
    return new Experiment.Trained(inputs.get(WORDS), inputs.get(TEXT), settings, place);
  }

  /**
   * Under a system stand metrics, which hold for all data sets, or data sets with their metrics.
   */
  private void expect(YamlMap.Entry system, List<Metric> metrics) {
    List<String> metricNames = metrics.stream().map(Metric::label).toList();
    some(system.value(), "a metric here");
    for (YamlMap.Entry entry :
        system
            .value()
            .map(Stream.concat(metricNames.stream(), dataNames().stream()).toList())
            .entries()) {
      if (metricNames.contains(entry.key())) {
        dataNames().forEach(name -> expect(system.key(), name, entry));
      } else {
        some(entry.value(), "a metric here");
        entry
            .value()
            .map(metricNames)
            .entries()
            .forEach(metric -> expect(system.key(), entry.key(), metric));
      }
    }
  }

  private void expect(String system, String dataName, YamlMap.Entry metric) {
    Metric named = Metric.named(metric.key(), metric.place());
    metric.value().map(named.measures());
    for (YamlMap.Entry measure :
        some(metric.value(), "a figure here, such as {" + named.measures().get(0) + ": 70}")) {
      double bound = measure.value().number();
      // A share in place of a percentage would make a check that cannot fail.
      if (!Metric.isCost(measure.key()) && (bound > 100 || (bound < 1 && bound != 0))) {
        throw measure
            .value()
            .place()
            .error("expected figures are percentages up to 100, such as 72.5");
      }
      expectations.add(
          new Experiment.Expectation(
              system,
              dataName,
              named,
              measure.key(),
              BigDecimal.valueOf(bound).stripTrailingZeros(),
              measure.value().place()));
    }
  }
}
