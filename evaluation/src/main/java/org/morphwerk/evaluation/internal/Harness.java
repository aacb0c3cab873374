package org.morphwerk.evaluation.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.segmentation.internal.Training;
import org.morphwerk.segmentation.internal.WordCounts;
import org.morphwerk.segmentation.internal.WordLists;

/** Runs every system of an experiment on every data set. */
public final class Harness {
  private final Pipelines pipelines;
  private final Consumer<Diagnostic> messages;
  private final Progress progress;
  private final Set<Diagnostic> said = new HashSet<>();

  /** Runs pipelines for the harness, which so needs no UIMA for the other systems. */
  @FunctionalInterface
  public interface Pipelines {
    /** Loads a pipeline file, and returns a function from words to the pieces of each. */
    Function<List<String>, List<List<String>>> load(Path file);
  }

  public Harness(Pipelines pipelines, Consumer<Diagnostic> messages, Progress progress) {
    this.pipelines = pipelines;
    this.messages = messages;
    this.progress = progress;
  }

  public Results run(Experiment experiment) {
    Map<String, SegmentationFile> gold = new LinkedHashMap<>();
    experiment
        .data()
        .forEach(
            set ->
                gold.put(set.name(), SegmentationFile.readGold(set.gold().source(this::sayOnce))));
    // Training takes longest, so the other systems get their chance to fail first.
    List<Experiment.Run> order = new ArrayList<>(experiment.runs());
    order.sort(Comparator.comparing(run -> run.source() instanceof Experiment.Trained));
    Map<Experiment.Run, List<Results.Row>> rows = new HashMap<>();
    Map<List<Experiment.@Nullable Input>, WordCounts> wordLists = new HashMap<>();
    for (Experiment.Run run : order) {
      BiFunction<String, SegmentationFile, Comparison> system =
          system(run, experiment.skipMissing(), wordLists);
      rows.put(
          run,
          gold.entrySet().stream()
              .map(
                  set ->
                      Results.Row.of(
                          set.getKey(),
                          run,
                          system.apply(set.getKey(), set.getValue()),
                          experiment.metrics()))
              .toList());
    }
    List<Results.Row> byData = new ArrayList<>();
    for (int set = 0; set < gold.size(); set++) {
      for (Experiment.Run run : experiment.runs()) {
        byData.add(requireNonNull(rows.get(run)).get(set));
      }
    }
    return new Results(experiment, byData);
  }

  /** Returns a function from a data set's name and words to the system's answers. */
  private BiFunction<String, SegmentationFile, Comparison> system(
      Experiment.Run run,
      boolean skipMissing,
      Map<List<Experiment.@Nullable Input>, WordCounts> wordLists) {
    if (run.source() instanceof Experiment.Predictions predictions) {
      return (name, gold) -> {
        TextSource file = requireNonNull(predictions.files().get(name)).source(this::sayOnce);
        return Comparison.of(
            gold, SegmentationFile.readPredictions(file), skipMissing, "'skip-missing: true'");
      };
    }
    Function<List<String>, List<List<String>>> pieces;
    if (run.source() instanceof Experiment.Pipeline pipeline) {
      pieces = pipelines.load(pipeline.file());
    } else {
      Segmenter segmenter =
          run.source() instanceof Experiment.Model model
              ? Models.load(model.location(), Segmenter.class)
              : train(run.label(), (Experiment.Trained) run.source(), wordLists);
      pieces =
          words ->
              words.stream()
                  .map(word -> segmenter.segment(word).stream().map(Morph::surface).toList())
                  .toList();
    }
    return (name, gold) ->
        Comparison.of(
            gold,
            pieces.apply(List.copyOf(gold.words().keySet())).stream()
                .map(Segmentation::of)
                .toList());
  }

  private Segmenter train(
      String label,
      Experiment.Trained trained,
      Map<List<Experiment.@Nullable Input>, WordCounts> wordLists) {
    progress.update(label + ": reading words", 0, 1);
    WordCounts words =
        wordLists.computeIfAbsent(
            Arrays.asList(trained.words(), trained.text()), inputs -> read(trained));
    if (words.size() == 0) {
      throw trained.place().error("there are no words to train on");
    }
    return new Training(
            words,
            trained.settings(),
            this::sayOnce,
            (stage, done, total) -> progress.update(label + ": " + stage, done, total))
        .segmenter();
  }

  private WordCounts read(Experiment.Trained trained) {
    WordCounts words = new WordCounts();
    if (trained.words() != null) {
      WordLists.readList(trained.words().source(this::sayOnce), words);
    }
    if (trained.text() != null) {
      WordLists.readText(trained.text().source(this::sayOnce), words);
    }
    return words;
  }

  private void sayOnce(Diagnostic message) {
    if (said.add(message)) {
      messages.accept(message);
    }
  }
}
