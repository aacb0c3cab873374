package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.evaluation.internal.WordComparison;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.learning.TrainingOptions.GoldUse;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.segmentations.SegmentationFile.Entry;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.text.NormalForm;

/** A segmenter in one setting, which is trained as often as the data sets and folds need. */
final class TrainedRun {
  private final Experiment.Run run;
  private final Experiment.Learner learner;
  private final Map<WordFiles, WordCounts> wordLists;
  private final Consumer<Diagnostic> messages;
  private final Progress progress;
  private @Nullable WordFiles files;
  private @Nullable RunTrainer trainer;
  private WordCounts words = new WordCounts();

  TrainedRun(
      Experiment.Run run,
      Map<WordFiles, WordCounts> wordLists,
      Consumer<Diagnostic> messages,
      Progress progress) {
    this.run = run;
    this.learner = (Experiment.Learner) run.source();
    this.wordLists = wordLists;
    this.messages = messages;
    this.progress = progress;
  }

  /**
   * Returns the trainer for a word list. What it has learned from the list serves the next data set
   * too.
   */
  private RunTrainer trainer(WordFiles wanted) {
    if (trainer == null || !wanted.equals(files)) {
      progress.update(run.label() + ": reading words", 0, 1);
      words = wordLists.computeIfAbsent(wanted, key -> key.read(messages));
      if (words.size() == 0 && !wanted.isEmpty()) {
        throw learner.place().error("there are no words to train on");
      }
      files = wanted;
      trainer = new RunTrainer(run, message -> messages.accept(wanted.locate(message)), progress);
      trainer.input("words", words);
    }
    return trainer;
  }

  /** Tells whether the list has a word, as it is or in lower case. */
  private boolean isListed(String word) {
    return words.has(NormalForm.text(word)) || words.has(NormalForm.of(word, true).text());
  }

  Trial score(Experiment.DataSet set, List<Entry> gold, boolean canonical) {
    WordFiles own = new WordFiles(learner.inputs().get("words"), learner.inputs().get("text"));
    RunTrainer ready = trainer(own.isEmpty() ? new WordFiles(set.words(), null) : own);
    boolean offered = learner.goldFor(set) != null || set.split().asked();
    if (learner.goldUse() == GoldUse.NEVER
        || (learner.goldUse() == GoldUse.IF_GIVEN && !offered && words.size() > 0)) {
      List<Entry> test = CrossValidation.scored(set, gold);
      return answer(ready, List.of(new CrossValidation.Fold<>("", List.of(), test)), canonical);
    }
    if (!offered) {
      messages.accept(
          SourceLocation.NOWHERE.note(
              "'%s' needs gold words, so it is cross-validated on '%s' in %s folds"
                  .formatted(run.system(), set.name(), set.split().folds())));
    }
    return new CrossValidation<>(set, Entry::word, "words", Entry::word, messages)
        .run(
            learner,
            gold,
            source -> SegmentationFile.readExamples(source, messages),
            folds -> answer(ready, folds, canonical));
  }

  /** Pools the answers in the order of the gold file, on which EMMA's ties depend. */
  private Trial answer(
      RunTrainer ready, List<CrossValidation.Fold<Entry>> folds, boolean canonical) {
    List<WordComparison.Pair> pairs = new ArrayList<>();
    Map<String, Set<String>> settled = new TreeMap<>();
    for (CrossValidation.Fold<Entry> fold : folds) {
      BuiltModel model =
          ready.train(
              fold.name(),
              fold.train().isEmpty() ? List.of() : List.of(SegmentationFile.of(fold.train())));
      Segmenter segmenter = model.load(Segmenter.class);
      model
          .provenance()
          .forEach(
              (name, value) ->
                  settled.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(value));
      Function<Entry, String> familiarity = familiarity(fold.train());
      for (Entry entry : fold.test()) {
        pairs.add(
            new WordComparison.Pair(
                entry,
                List.of(SegmenterTrials.segment(segmenter, entry.word(), canonical)),
                List.of(
                    "list=" + (isListed(entry.word()) ? "seen" : "unseen"),
                    "training=" + familiarity.apply(entry))));
      }
    }
    pairs.sort(Comparator.comparingInt(pair -> pair.entry().place().line()));
    Map<String, String> parameters = new TreeMap<>(Map.of("canonical", String.valueOf(canonical)));
    // The record has the files' checksums; one more for each fold would bury the parameters.
    settled.keySet().removeIf(name -> name.endsWith("-sha256"));
    settled.forEach((name, values) -> parameters.put(name, String.join(", ", values)));
    return new Trial(new WordComparison(pairs, 0), parameters);
  }

  private static Function<Entry, String> familiarity(List<Entry> training) {
    Set<String> words = training.stream().map(Entry::word).collect(Collectors.toSet());
    Set<String> morphs =
        training.stream()
            .flatMap(entry -> entry.alternatives().stream())
            .flatMap(one -> one.morphs().stream())
            .collect(Collectors.toSet());
    return entry -> {
      if (words.contains(entry.word())) {
        return "word-seen";
      }
      return entry.alternatives().stream().anyMatch(one -> morphs.containsAll(one.morphs()))
          ? "morphs-seen"
          : "morph-unseen";
    };
  }
}
