package org.morphwerk.evaluation.internal.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.GoldType;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.statistics.Resampling;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Reads an experiment file, and finds its faults before any long work starts. */
public final class ExperimentReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "data",
          "systems",
          "metrics",
          "expect",
          "skip-missing",
          "baseline",
          "seed",
          "resamples");
  private static final int RESAMPLES = 1000;

  private final List<Scoring> metrics;
  private final List<String> dataNames;
  private final List<Experiment.Expectation> expectations = new ArrayList<>();

  private ExperimentReader(List<Scoring> metrics, List<String> dataNames) {
    this.metrics = metrics;
    this.dataNames = dataNames;
  }

  public static Experiment read(TextSource source, Map<String, String> environment) {
    String text = source.read();
    YamlMap file = YamlValue.read(TextSource.of(source.name(), text, source::warn)).map(KEYS);
    List<YamlMap.Entry> sets = some(file.get("data"), "a data set");
    List<YamlMap.Entry> systems = some(file.get("systems"), "a system");
    List<Scoring> metrics = metrics(file);
    int seed = DataKeys.seed(file, 1);
    InputFiles files = new InputFiles(environment);
    DataKeys dataKeys = new DataKeys(metrics, files, seed);
    SystemKeys systemKeys = new SystemKeys(metrics, files);
    // A misspelt key is the likelier fault, so all keys are checked before any path.
    sets.forEach(set -> dataKeys.keys(set.value()));
    systems.forEach(system -> systemKeys.keys(system.value()));
    List<Experiment.DataSet> data = sets.stream().map(dataKeys::read).toList();
    List<Experiment.Run> runs =
        systems.stream().flatMap(system -> systemKeys.read(system, data).stream()).toList();
    ExperimentReader reader = new ExperimentReader(metrics, names(sets));
    file.find("expect")
        .ifPresent(expect -> expect.map(names(systems)).entries().forEach(reader::expect));
    List<Experiment.Run> baselines =
        file.list("baseline").stream().map(name -> baseline(name, runs)).distinct().toList();
    return new Experiment(
        file.find("name").map(YamlValue::text).orElse(""),
        text,
        files,
        data,
        runs,
        baselines.isEmpty() ? runs.subList(0, 1) : baselines,
        metrics,
        reader.expectations,
        new Resampling(
            file.find("resamples").map(ExperimentReader::resamples).orElse(RESAMPLES), seed),
        file.find("skip-missing").map(YamlValue::flag).orElse(false));
  }

  private static List<String> names(List<YamlMap.Entry> entries) {
    return entries.stream().map(YamlMap.Entry::key).toList();
  }

  private static List<Scoring> metrics(YamlMap file) {
    Map<String, Scoring> named = new LinkedHashMap<>();
    file.list("metrics").stream()
        .flatMap(name -> Scoring.named(name.text(), name.place()).stream())
        .forEach(metric -> named.putIfAbsent(metric.label(), metric));
    if (named.isEmpty()) {
      return Scoring.named(Scoring.DEFAULT, SourceLocation.NOWHERE);
    }
    List<Scoring> metrics = List.copyOf(named.values());
    GoldType.of(metrics, file.get("metrics").place());
    return metrics;
  }

  // With fewer than 100, the ends of an interval would be those of the sample.
  private static int resamples(YamlValue value) {
    return value.number() == 0 ? 0 : DataKeys.whole(value, 100, 1_000_000);
  }

  /** A system's name stands for its first setting. */
  private static Experiment.Run baseline(YamlValue name, List<Experiment.Run> runs) {
    List<String> labels = runs.stream().map(Experiment.Run::label).toList();
    return runs.stream()
        .filter(run -> run.label().equals(name.text()) || run.system().equals(name.text()))
        .findFirst()
        .orElseThrow(() -> name.error(Choices.unknown("system", name.text(), labels)));
  }

  private static List<YamlMap.Entry> some(YamlValue value, String what) {
    List<YamlMap.Entry> entries = value.map().entries();
    if (entries.isEmpty()) {
      throw value.error("an experiment needs " + what);
    }
    return entries;
  }

  /**
   * Under a system stand metrics, which hold for all data sets, or data sets with their metrics.
   */
  private void expect(YamlMap.Entry system) {
    List<String> metricNames = metrics.stream().map(Scoring::label).toList();
    some(system.value(), "a metric here");
    for (YamlMap.Entry entry :
        system
            .value()
            .map(Stream.concat(metricNames.stream(), dataNames.stream()).toList())
            .entries()) {
      if (metricNames.contains(entry.key())) {
        dataNames.forEach(name -> expect(system.key(), name, entry));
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
    Scoring named =
        metrics.stream().filter(one -> one.label().equals(metric.key())).findFirst().orElseThrow();
    metric.value().map(named.measures());
    for (YamlMap.Entry measure :
        some(metric.value(), "a figure here, such as {" + named.measures().get(0) + ": 70}")) {
      double bound = measure.value().number();
      // A share in place of a percentage would make a check that cannot fail.
      if (!named.measure(measure.key()).isCost() && (bound > 100 || (bound < 1 && bound != 0))) {
        throw measure.value().error("expected figures are percentages up to 100, such as 72.5");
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
