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
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.Comparison;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.segmentation.internal.Training;
import org.morphwerk.segmentation.internal.WordCounts;
import org.morphwerk.segmentation.internal.gold.SegmentationFile;
import org.morphwerk.segmentation.internal.gold.SegmentationFile.Entry;
import org.morphwerk.support.text.NormalForm;

/** A segmenter in one setting, which is trained as often as the data sets and folds need. */
final class TrainedRun {
  private final Experiment.Run run;
  private final Experiment.Trained trained;
  private final Map<WordList, WordCounts> wordLists;
  private final Consumer<Diagnostic> messages;
  private final Progress progress;
  private String task;
  private @Nullable Trainer trainer;

  /** What is learned from some words, and the latest result, which may serve the next data set. */
  private final class Trainer {
    private final WordList files;
    private final WordCounts words;
    private final Training training;
    private List<Entry> lastGold = List.of();
    private Training.@Nullable Result last;

    Trainer(WordList files) {
      this.files = files;
      progress.update(run.label() + ": reading words", 0, 1);
      words = wordLists.computeIfAbsent(files, key -> key.read(messages));
      if (words.size() == 0 && !files.isEmpty()) {
        throw trained.place().error("there are no words to train on");
      }
      training =
          new Training(
              words,
              trained.settings(),
              message -> messages.accept(files.locate(message)),
              (stage, done, total) -> progress.update(task + ": " + stage, done, total));
    }

    /** Tells whether the list has a word, as it is or in lower case. */
    boolean lists(String word) {
      return words.has(NormalForm.text(word)) || words.has(NormalForm.of(word, true).text());
    }

    Training.Result train(List<Entry> gold) {
      if (last == null || !gold.equals(lastGold)) {
        try {
          last = training.run(gold);
        } catch (InputException e) {
          // The trainer knows nothing of the experiment file, where its settings stand.
          Diagnostic fault = e.diagnostics().get(0);
          throw fault.source().isEmpty() ? trained.place().error(fault.message()) : e;
        }
        lastGold = gold;
      }
      return last;
    }
  }

  TrainedRun(
      Experiment.Run run,
      Map<WordList, WordCounts> wordLists,
      Consumer<Diagnostic> messages,
      Progress progress) {
    this.run = run;
    this.trained = (Experiment.Trained) run.source();
    this.wordLists = wordLists;
    this.messages = messages;
    this.progress = progress;
    this.task = run.label();
  }

  Trial score(Experiment.DataSet set, List<Entry> gold, MorphForm form) {
    WordList own = new WordList(trained.words(), trained.text());
    WordList files = own.isEmpty() ? new WordList(set.words(), null) : own;
    Trainer ready = trainer != null && trainer.files.equals(files) ? trainer : new Trainer(files);
    trainer = ready;
    boolean offered = trained.gold() != null || set.split().asked();
    if (!trained.settings().usesGold() || !(offered || files.isEmpty() || trained.needsGold())) {
      List<Entry> test = CrossValidation.scored(set, gold);
      return answer(ready, List.of(new CrossValidation.Fold<>("", List.of(), test)), form);
    }
    if (!offered) {
      messages.accept(
          SourceLocation.NOWHERE.note(
              "'"
                  + run.system()
                  + "' needs gold words, so it is cross-validated on '"
                  + set.name()
                  + "' in "
                  + set.split().folds()
                  + " folds"));
    }
    return new CrossValidation<>(set, Entry::word, "words", Entry::word, messages)
        .run(trained, gold, SegmentationFile::readExamples, folds -> answer(ready, folds, form));
  }

  /** Pools the answers in the order of the gold file, on which EMMA's ties depend. */
  private Trial answer(Trainer ready, List<CrossValidation.Fold<Entry>> folds, MorphForm form) {
    List<Comparison.Pair> pairs = new ArrayList<>();
    Map<String, Set<String>> settled = new TreeMap<>();
    for (CrossValidation.Fold<Entry> fold : folds) {
      task = run.label() + fold.name();
      Training.Result result = ready.train(fold.train());
      result
          .provenance()
          .forEach(
              (name, value) ->
                  settled.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(value));
      Function<Entry, String> familiarity = familiarity(fold.train());
      for (Entry entry : fold.test()) {
        pairs.add(
            new Comparison.Pair(
                entry,
                List.of(form.segment(result.segmenter(), entry.word())),
                List.of(
                    "list=" + (ready.lists(entry.word()) ? "seen" : "unseen"),
                    "training=" + familiarity.apply(entry))));
      }
    }
    pairs.sort(Comparator.comparingInt(pair -> pair.gold().place().line()));
    Map<String, String> parameters = new TreeMap<>(form.parameter());
    // The record has the files' checksums; one more for each fold would bury the parameters.
    settled.keySet().removeIf(name -> name.endsWith("-sha256"));
    settled.forEach((name, values) -> parameters.put(name, String.join(", ", values)));
    return new Trial(new Comparison(pairs, 0), parameters);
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
