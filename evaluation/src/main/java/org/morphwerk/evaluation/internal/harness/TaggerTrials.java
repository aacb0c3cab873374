package org.morphwerk.evaluation.internal.harness;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.text.Document;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.treebank.SpelledText;
import org.morphwerk.evaluation.internal.treebank.TreebankComparison;
import org.morphwerk.support.PipelineRunner;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.text.ConlluFile;
import org.morphwerk.support.text.ConlluSentence;
import org.morphwerk.support.text.TextSource;

/** Runs taggers and pipelines on the text, or the words, of treebanks. */
record TaggerTrials(
    Map<String, String> environment, Consumer<Diagnostic> messages, Progress progress)
    implements Trials<ConlluFile> {
  /** Shorter sentences, such as "Thanks.", recur in any treebank and flatter nobody. */
  private static final int LEAST_TELLING = 8;

  @Override
  public ConlluFile read(TextSource gold) {
    return ConlluFile.read(gold, messages);
  }

  @Override
  public BiFunction<Experiment.DataSet, ConlluFile, Trial> prepare(Experiment.Run run) {
    if (run.source() instanceof Experiment.Predictions predictions) {
      return (set, gold) ->
          new Trial(
              TreebankComparison.of(
                  SpelledText.of(gold),
                  SpelledText.of(read(Trials.file(predictions, set, messages))),
                  trainingForms(set)));
    }
    if (run.source() instanceof Experiment.Learner learner) {
      RunTrainer trainer = new RunTrainer(run, messages, progress);
      Experiment.Input text = learner.inputs().get("text");
      if (text != null) {
        trainer.input("text", text.source(messages));
      }
      return (set, gold) ->
          new CrossValidation<>(
                  set, TaggerTrials::text, "sentences", TaggerTrials::question, messages)
              .run(
                  learner,
                  gold.sentences(),
                  source -> read(source).sentences(),
                  folds -> learn(run, trainer, set, folds));
    }
    PipelineRunner runner = Trials.runner(run);
    return (set, gold) -> {
      Document input =
          set.hint()
              ? gold.toDocument(false)
              : new Document(gold.name(), StepDescription.NO_LANGUAGE, gold.rawText(), List.of());
      Document found =
          run.source() instanceof Experiment.Pipeline pipeline
              ? runner.analyze(TextSource.of(pipeline.file(), null, messages), environment, input)
              : runner.analyze(((Experiment.Model) run.source()).location(), input);
      return new Trial(
          TreebankComparison.of(
              SpelledText.of(gold), SpelledText.of(run.label(), found), trainingForms(set)),
          parameters(set));
    };
  }

  private static Map<String, String> parameters(Experiment.DataSet set) {
    return Map.of("given", set.hint() ? "words" : "text");
  }

  private @Nullable Set<String> trainingForms(Experiment.DataSet set) {
    Experiment.Input train = set.split().train();
    return train == null ? null : forms(read(train.source(messages)).sentences());
  }

  private static Set<String> forms(List<ConlluSentence> sentences) {
    return sentences.stream()
        .flatMap(sentence -> sentence.tokens().stream())
        .flatMap(token -> token.forms().stream())
        .map(form -> Normalizer.normalize(form, Normalizer.Form.NFC))
        .collect(Collectors.toSet());
  }

  private static String text(ConlluSentence sentence) {
    return sentence.tokens().stream()
        .map(ConlluSentence.Entry::form)
        .collect(Collectors.joining(" "));
  }

  private static String question(ConlluSentence sentence) {
    return sentence.tokens().size() < LEAST_TELLING ? "" : text(sentence);
  }

  private static Trial learn(
      Experiment.Run run,
      RunTrainer trainer,
      Experiment.DataSet set,
      List<CrossValidation.Fold<ConlluSentence>> folds) {
    Experiment.Input file = ((Experiment.Learner) run.source()).goldFor(set);
    String name = (file == null ? set.gold() : file).path().toString();
    List<TreebankComparison> parts = new ArrayList<>();
    for (CrossValidation.Fold<ConlluSentence> fold : folds) {
      Tagger tagger =
          trainer
              .train(fold.name(), List.of(new ConlluFile(name, fold.train())))
              .load(Tagger.class);
      ConlluFile test = new ConlluFile(set.gold().path().toString(), fold.test());

      parts.add(
          TreebankComparison.of(
              SpelledText.of(test),
              SpelledText.tagged(test, tagger, set.hint()),
              forms(fold.train())));
    }
    return new Trial(TreebankComparison.of(parts), parameters(set));
  }
}
