package org.morphwerk.evaluation.internal.experiment;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.evaluation.internal.GoldType;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.statistics.Resampling;
import org.morphwerk.support.learning.TrainingOptions;
import org.morphwerk.support.text.TextSource;

/**
 * An experiment file, read and checked.
 *
 * @param text the file as it was read
 * @param runs every system, once for each setting of its sweep
 * @param baselines the runs that the others are tested against
 * @param skipMissing whether gold words that a file of predictions lacks are left out
 */
public record Experiment(
    String name,
    String text,
    InputFiles inputs,
    List<DataSet> data,
    List<Run> runs,
    List<Run> baselines,
    List<Scoring> metrics,
    List<Expectation> expectations,
    Resampling resampling,
    boolean skipMissing) {
  public GoldType gold() {
    return GoldType.of(metrics, SourceLocation.NOWHERE);
  }

  /**
   * A named gold standard.
   *
   * @param words the word list for systems that name none
   * @param canonical whether lexical forms are scored, or null to tell by the gold morphs
   * @param tags whether systems get to see the tags of a sentence's words
   * @param hint whether systems are told how the target of each pair ends, or given the words of a
   *     treebank in place of its text
   */
  public record DataSet(
      String name,
      SourceLocation place,
      Input gold,
      Split split,
      @Nullable Input words,
      @Nullable Boolean canonical,
      boolean tags,
      boolean hint) {}

  /**
   * Which gold systems learn from.
   *
   * @param train null unless there is a file to learn from
   * @param holdOut the share at the end of the gold that alone is scored, or 0
   * @param asked whether the data set says anything of this, or all are defaults
   * @param curve the sizes of training gold for a learning curve, rising
   */
  public record Split(
      @Nullable Input train,
      double holdOut,
      int folds,
      int seed,
      boolean asked,
      List<Integer> curve) {}

  /** A text file, and its encoding if the experiment names one. */
  public record Input(Path path, @Nullable Charset encoding) {
    public TextSource source(Consumer<Diagnostic> warnings) {
      return TextSource.of(path, encoding, warnings);
    }
  }

  /** A system in one setting. {@code swept} has the parameters that tell it from its other runs. */
  public record Run(String system, Map<String, String> swept, Source source) {
    public String setting() {
      return swept.entrySet().stream()
          .map(one -> one.getKey() + "=" + one.getValue())
          .collect(Collectors.joining(" "));
    }

    public String label() {
      return (system + " " + setting()).strip();
    }
  }

  /** Where a run's answers come from. */
  public sealed interface Source {}

  /**
   * A system that the harness trains.
   *
   * @param inputs the files that it names itself: any of {@code gold}, {@code words} and {@code
   *     text}
   * @param options the values of the training options, by name
   */
  public record Learner(
      ModelKind kind,
      Map<String, Input> inputs,
      Map<String, List<String>> options,
      TrainingOptions.GoldUse goldUse,
      SourceLocation place)
      implements Source {
    /** Returns the file of gold that it learns from: its own, or else the data set's, if any. */
    public @Nullable Input goldFor(DataSet set) {
      return inputs.getOrDefault("gold", set.split().train());
    }
  }

  /** A model that exists. */
  public record Model(String location) implements Source {}

  /** A YAML pipeline of UIMA components. */
  public record Pipeline(Path file) implements Source {}

  /** Output made elsewhere, by the name of the data set. */
  public record Predictions(Map<String, Input> files) implements Source {}

  /** The worst that one figure of a system may be on a data set, in each of its settings. */
  public record Expectation(
      String system,
      String data,
      Scoring metric,
      String measure,
      BigDecimal bound,
      SourceLocation place) {}
}
