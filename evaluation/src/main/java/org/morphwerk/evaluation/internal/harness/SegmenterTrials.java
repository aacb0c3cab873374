package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.WordComparison;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.segmentations.SegmentationFile.Entry;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;

/** Runs segmenters on gold words. {@code wordLists} caches the lists that have been read. */
record SegmenterTrials(
    Experiment experiment,
    Consumer<Diagnostic> messages,
    Progress progress,
    Map<WordFiles, WordCounts> wordLists)
    implements Trials<SegmentationFile> {

  @Override
  public SegmentationFile read(TextSource gold) {
    return SegmentationFile.readGold(gold, Scoring.any(experiment.metrics(), Task.BOUNDARIES));
  }

  @Override
  public BiFunction<Experiment.DataSet, SegmentationFile, Trial> prepare(Experiment.Run run) {
    if (run.source() instanceof Experiment.Predictions predictions) {
      return (set, gold) ->
          new Trial(
              WordComparison.of(
                  scored(set, gold),
                  SegmentationFile.readPredictions(
                      Trials.file(predictions, set, messages),
                      Scoring.any(experiment.metrics(), Task.BOUNDARIES)),
                  experiment.skipMissing(),
                  HOW_TO_SKIP));
    }
    if (run.source() instanceof Experiment.Pipeline pipeline) {
      Function<List<String>, List<List<String>>> pieces =
          Trials.runner(run)
              .cutter(
                  TextSource.of(pipeline.file(), null, messages),
                  experiment.inputs().environment());
      return (set, gold) -> {
        if (isCanonical(set, gold)) {
          messages.accept(
              SourceLocation.of(pipeline.file())
                  .warning(
                      "a pipeline is scored by its cuts, but '"
                          + set.name()
                          + "' has lexical forms; to score those, give the segmenter as a"
                          + " 'model'"));
        }
        SegmentationFile asked = scored(set, gold);
        Iterator<List<String>> answers =
            pieces.apply(List.copyOf(asked.words().keySet())).iterator();
        return answered(
            asked, word -> Segmentation.of(Spaces.split(String.join(" ", answers.next()))), false);
      };
    }
    if (run.source() instanceof Experiment.Model model) {
      Segmenter segmenter = Models.load(model.location(), Segmenter.class);
      return (set, gold) -> {
        boolean canonical = scoresLexicalForms(set, gold);
        return answered(scored(set, gold), word -> segment(segmenter, word, canonical), canonical);
      };
    }
    TrainedRun trained = new TrainedRun(run, wordLists, messages, progress);
    return (set, gold) ->
        trained.score(set, List.copyOf(gold.words().values()), scoresLexicalForms(set, gold));
  }

  private static SegmentationFile scored(Experiment.DataSet set, SegmentationFile gold) {
    return SegmentationFile.of(CrossValidation.scored(set, List.copyOf(gold.words().values())));
  }

  static Segmentation segment(Segmenter segmenter, String word, boolean canonical) {
    Stream<String> forms =
        segmenter.segment(word).stream().map(canonical ? Morph::lexicalForm : Morph::surface);
    List<String> morphs = Spaces.split(forms.collect(Collectors.joining(" ")));
    // A word that is all hyphens may have no lexical form.
    return Segmentation.of(morphs.isEmpty() ? Spaces.split(word) : morphs);
  }

  private static boolean isCanonical(Experiment.DataSet set, SegmentationFile gold) {
    return Objects.requireNonNullElseGet(set.canonical(), gold::isCanonical);
  }

  private boolean scoresLexicalForms(Experiment.DataSet set, SegmentationFile gold) {
    boolean canonical = isCanonical(set, gold);
    if (canonical && set.canonical() == null) {
      messages.accept(
          SourceLocation.of(gold.name())
              .note(
                  "the gold morphs do not spell the words, so lexical forms are scored; 'canonical:"
                      + " false' scores the pieces as they are written"));
    }
    return canonical;
  }

  private static Trial answered(
      SegmentationFile gold, Function<String, Segmentation> system, boolean canonical) {
    List<WordComparison.Pair> pairs = new ArrayList<>();
    for (Entry entry : gold.words().values()) {
      pairs.add(new WordComparison.Pair(entry, List.of(system.apply(entry.word())), List.of()));
    }
    return new Trial(new WordComparison(pairs, 0), Map.of("canonical", String.valueOf(canonical)));
  }
}
