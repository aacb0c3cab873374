package org.morphwerk.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.support.Messages;
import org.morphwerk.evaluation.internal.ChunkComparison;
import org.morphwerk.evaluation.internal.GoldType;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.ReadingComparison;
import org.morphwerk.evaluation.internal.ReadingsFile;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.WordComparison;
import org.morphwerk.evaluation.internal.harness.Figures;
import org.morphwerk.evaluation.internal.metrics.MorphMetrics;
import org.morphwerk.evaluation.internal.statistics.Resampling;
import org.morphwerk.evaluation.internal.treebank.SpelledText;
import org.morphwerk.evaluation.internal.treebank.TreebankComparison;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ConlluFile;
import org.morphwerk.support.text.TextSource;

/**
 * Scores a file of predictions, as the command {@code score} does.
 *
 * <pre>{@code
 * Scores scores = new Scorer().metric("bpr").score(Source.of(gold), Source.of(predicted));
 * }</pre>
 *
 * <p>Bad input is an {@link InputException}. A scorer is for one thread.
 */
public final class Scorer {
  private static final String HOW_TO_SKIP = "--skip-missing";

  private final List<Scoring> chosen = new ArrayList<>();
  private boolean skipMissing;
  private Consumer<Diagnostic> listener = Messages::log;

  /** Starts with no metric, which stands for {@code boundary}. */
  public Scorer() {}

  /** Returns the names of the metrics on the class path, sorted. */
  public static List<String> metricNames() {
    return Scoring.names();
  }

  /**
   * Adds a metric, or a group such as {@code ud}. All that are added must need the same type of
   * gold standard.
   */
  public Scorer metric(String name) {
    chosen.addAll(Scoring.named(name, SourceLocation.NOWHERE));
    return this;
  }

  /**
   * Says whether gold words without a prediction are left out with a warning. Default: they are an
   * error.
   */
  public Scorer skipMissing(boolean skip) {
    skipMissing = skip;
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public Scorer listener(Consumer<Diagnostic> value) {
    listener = requireNonNull(value);
    return this;
  }

  /** Compares predictions with a gold standard. The formats are detected from the content. */
  public Scores score(Source gold, Source predicted) {
    List<Scoring> metrics =
        chosen.isEmpty()
            ? Scoring.named(Scoring.DEFAULT, SourceLocation.NOWHERE)
            : List.copyOf(chosen);
    TextSource expected = TextSource.of(gold, listener);
    TextSource found = TextSource.of(predicted, listener);
    Outcome outcome =
        switch (GoldType.of(metrics, SourceLocation.NOWHERE)) {
          case SEGMENTATIONS -> segmentations(expected, found, metrics);
          case READINGS ->
              ReadingComparison.of(
                  ReadingsFile.read(expected), ReadingsFile.read(found), skipMissing, HOW_TO_SKIP);
          case CHUNKS ->
              ChunkComparison.of(ChunkColumns.read(expected, true), ChunkColumns.read(found, true));
          case TREEBANKS ->
              TreebankComparison.of(
                  SpelledText.of(ConlluFile.read(gold, listener)),
                  SpelledText.of(ConlluFile.read(predicted, listener)),
                  null);
          case PAIRS ->
              throw SourceLocation.NOWHERE.error(
                  "word pairs are scored by 'evaluate', which can also learn from them");
        };
    if (outcome.skipped() > 0) {
      listener.accept(
          SourceLocation.of(gold.name())
              .warning(
                  "skipped %s of %s words, which have no prediction"
                      .formatted(outcome.skipped(), outcome.skipped() + outcome.words())));
    }
    return new Scores(metrics, new Figures(outcome, new Resampling(0, 0)));
  }

  /**
   * Scores a tagger on the raw text of a treebank in CoNLL-U. Without a metric, that is {@code ud}.
   */
  public Scores score(Source treebank, Tagger tagger) {
    List<Scoring> metrics =
        chosen.isEmpty() ? Scoring.named("ud", SourceLocation.NOWHERE) : List.copyOf(chosen);
    if (GoldType.of(metrics, SourceLocation.NOWHERE) != GoldType.TREEBANKS) {
      throw SourceLocation.NOWHERE.error("a tagger is scored by the metrics of the group 'ud'");
    }
    ConlluFile gold = ConlluFile.read(treebank, listener);
    Outcome outcome =
        TreebankComparison.of(SpelledText.of(gold), SpelledText.tagged(gold, tagger, false), null);
    return new Scores(metrics, new Figures(outcome, new Resampling(0, 0)));
  }

  private Outcome segmentations(TextSource expected, TextSource found, List<Scoring> metrics) {
    boolean cuts = Scoring.any(metrics, Task.BOUNDARIES);
    SegmentationFile wanted = SegmentationFile.readGold(expected, cuts);
    SegmentationFile given = SegmentationFile.readPredictions(found, cuts);
    if (metrics.stream().anyMatch(one -> one.metric() instanceof MorphMetrics.Sigmorphon)
        && wanted.isCanonical()
        && !given.isCanonical()) {
      found.warn(
          SourceLocation.of(found.name())
              .note(
                  "these morphs spell the words, and those of the gold do not; 'segment"
                      + " --canonical' prints lexical forms"));
    }
    return WordComparison.of(wanted, given, skipMissing, HOW_TO_SKIP);
  }
}
