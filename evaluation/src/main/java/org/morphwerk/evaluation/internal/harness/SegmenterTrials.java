package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.Comparison;
import org.morphwerk.evaluation.internal.Metric;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.segmentation.internal.WordCounts;
import org.morphwerk.segmentation.internal.gold.Segmentation;
import org.morphwerk.segmentation.internal.gold.SegmentationFile;
import org.morphwerk.segmentation.internal.gold.SegmentationFile.Entry;
import org.morphwerk.support.text.TextSource;

/** Runs segmenters on gold words. */
final class SegmenterTrials implements Trials<SegmentationFile> {
  private final Experiment experiment;
  private final Harness.Pipelines pipelines;
  private final Consumer<Diagnostic> messages;
  private final Progress progress;
  private final Map<WordList, WordCounts> wordLists = new HashMap<>();

  SegmenterTrials(
      Experiment experiment,
      Harness.Pipelines pipelines,
      Consumer<Diagnostic> messages,
      Progress progress) {
    this.experiment = experiment;
    this.pipelines = pipelines;
    this.messages = messages;
    this.progress = progress;
  }

  @Override
  public SegmentationFile read(TextSource gold) {
    return SegmentationFile.readGold(gold, Metric.needCuts(experiment.metrics()));
  }

  @Override
  public BiFunction<Experiment.DataSet, SegmentationFile, Trial> prepare(Experiment.Run run) {
    if (run.source() instanceof Experiment.Predictions predictions) {
      return (set, gold) ->
          new Trial(
              Comparison.of(
                  scored(set, gold),
                  SegmentationFile.readPredictions(
                      Trials.file(predictions, set, messages),
                      Metric.needCuts(experiment.metrics())),
                  experiment.skipMissing(),
                  HOW_TO_SKIP));
    }
    if (run.source() instanceof Experiment.Pipeline pipeline) {
      Function<List<String>, List<List<String>>> pieces = pipelines.load(pipeline.file());
      return (set, gold) -> {
        if (MorphForm.of(set, gold) == MorphForm.LEXICAL) {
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
        return answered(asked, word -> Segmentation.of(answers.next()), MorphForm.SURFACE);
      };
    }
    if (run.source() instanceof Experiment.Model model) {
      Segmenter segmenter = Models.load(model.location(), Segmenter.class);
      return (set, gold) -> {
        MorphForm form = form(set, gold);
        return answered(scored(set, gold), word -> form.segment(segmenter, word), form);
      };
    }
    TrainedRun trained = new TrainedRun(run, wordLists, messages, progress);
    return (set, gold) -> trained.score(set, List.copyOf(gold.words().values()), form(set, gold));
  }

  private static SegmentationFile scored(Experiment.DataSet set, SegmentationFile gold) {
    Map<String, Entry> words = new LinkedHashMap<>();
    CrossValidation.scored(set, List.copyOf(gold.words().values()))
        .forEach(entry -> words.put(entry.word(), entry));
    return new SegmentationFile(gold.name(), words);
  }

  private MorphForm form(Experiment.DataSet set, SegmentationFile gold) {
    MorphForm form = MorphForm.of(set, gold);
    if (form == MorphForm.LEXICAL && set.canonical() == null) {
      messages.accept(
          SourceLocation.of(gold.name())
              .note(
                  "the gold morphs do not spell the words, so lexical forms are scored; 'canonical:"
                      + " false' scores the pieces as they are written"));
    }
    return form;
  }

  private static Trial answered(
      SegmentationFile gold, Function<String, Segmentation> system, MorphForm form) {
    List<Comparison.Pair> pairs = new ArrayList<>();
    for (Entry entry : gold.words().values()) {
      pairs.add(new Comparison.Pair(entry, List.of(system.apply(entry.word())), List.of()));
    }
    return new Trial(new Comparison(pairs, 0), form.parameter());
  }
}
