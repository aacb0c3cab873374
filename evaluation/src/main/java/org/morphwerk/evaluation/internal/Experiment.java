package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.segmentation.internal.Settings;
import org.morphwerk.twolevel.internal.learner.RuleLearning;

/**
 * An experiment file, read and checked.
 *
 * @param runs every system, once for each setting of its sweep
 * @param skipMissing whether gold words that a file of predictions lacks are left out
 */
public record Experiment(
    String name,
    List<DataSet> data,
    List<Run> runs,
    List<Metric> metrics,
    List<Expectation> expectations,
    boolean skipMissing) {

  DataSet dataSet(String wanted) {
    return data.stream().filter(set -> set.name.equals(wanted)).findFirst().orElseThrow();
  }

  Metric.Gold gold() {
    return Metric.gold(metrics, Place.NOWHERE);
  }

  /** A named gold standard, and whether systems get to see its words' tags. */
  record DataSet(String name, Input gold, boolean tags, Split split) {}

  /**
   * Where the rules for a gold standard of word pairs are learned from.
   *
   * @param train null for cross-validation
   * @param lastLetter whether systems are told how each target ends
   */
  record Split(@Nullable Input train, int folds, long seed, boolean lastLetter) {}

  /** A text file, and its encoding if the experiment names one. */
  record Input(Path path, @Nullable Charset encoding) {
    TextSource source(Consumer<Diagnostic> warnings) {
      return TextSource.of(path, encoding, warnings);
    }
  }

  /** A system in one setting. {@code swept} has the parameters that tell it from its other runs. */
  record Run(String system, Map<String, String> swept, Source source) {
    String setting() {
      return swept.entrySet().stream()
          .map(one -> one.getKey() + "=" + one.getValue())
          .collect(Collectors.joining(" "));
    }

    String label() {
      return (system + " " + setting()).strip();
    }
  }

  /** Where a run's answers come from. */
  sealed interface Source {}

  /** A segmenter that the harness trains. */
  record Trained(@Nullable Input words, @Nullable Input text, Settings settings, Place place)
      implements Source {}

  /** Phrase patterns that the harness collects. */
  record Collected(Input gold) implements Source {}

  /** Two-level rules that the harness learns. */
  record Learned(RuleLearning.Method method, Map<String, String> classes) implements Source {}

  /** A model that exists. */
  record Model(String location) implements Source {}

  /** A YAML pipeline of UIMA components. */
  record Pipeline(Path file) implements Source {}

  /** Output made elsewhere, by the name of the data set. */
  record Predictions(Map<String, Input> files) implements Source {}

  /** The worst that one figure of a system may be on a data set, in each of its settings. */
  record Expectation(
      String system, String data, Metric metric, String measure, BigDecimal bound, Place place) {}
}
