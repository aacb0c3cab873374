package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.evaluation.internal.ChunkComparison;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.PipelineRunner;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ChunkColumns.Row;
import org.morphwerk.support.text.TextSource;

/** Runs chunkers on sentences. */
record ChunkerTrials(
    Map<String, String> environment, Consumer<Diagnostic> messages, Progress progress)
    implements Trials<ChunkColumns> {
  @Override
  public ChunkColumns read(TextSource gold) {
    return ChunkColumns.read(gold, true);
  }

  @Override
  public BiFunction<Experiment.DataSet, ChunkColumns, Trial> prepare(Experiment.Run run) {
    if (run.source() instanceof Experiment.Predictions predictions) {
      return (set, gold) ->
          new Trial(ChunkComparison.of(gold, read(Trials.file(predictions, set, messages))));
    }
    if (run.source() instanceof Experiment.Learner learner) {
      RunTrainer trainer = new RunTrainer(run, messages, progress);
      return (set, gold) ->
          new CrossValidation<>(
                  set, ChunkerTrials::text, "sentences", ChunkerTrials::text, messages)
              .run(
                  learner,
                  gold.sentences(),
                  source -> read(source).sentences(),
                  folds -> learn(trainer, set, folds));
    }
    PipelineRunner runner = Trials.runner(run);
    return (set, gold) -> {
      ChunkColumns input = set.tags() ? gold : gold.withoutTags();
      return new Trial(
          ChunkComparison.of(
              gold.sentences(),
              run.source() instanceof Experiment.Pipeline pipeline
                  ? runner.chunks(
                      TextSource.of(pipeline.file(), null, messages), environment, input)
                  : runner.chunks(((Experiment.Model) run.source()).location(), input)));
    };
  }

  private static String text(List<Row> sentence) {
    return sentence.stream().map(Row::word).collect(Collectors.joining(" "));
  }

  private static Trial learn(
      RunTrainer trainer, Experiment.DataSet set, List<CrossValidation.Fold<List<Row>>> folds) {
    List<List<Row>> sentences = new ArrayList<>();
    List<List<Chunk>> found = new ArrayList<>();
    for (CrossValidation.Fold<List<Row>> fold : folds) {
      Source train = new ChunkColumns(fold.train().get(0).get(0).place().source(), fold.train());
      PhraseParser parser = trainer.train(fold.name(), List.of(train)).load(PhraseParser.class);
      for (List<Row> sentence : fold.test()) {
        sentences.add(sentence);
        found.add(chunks(parser, sentence, set.tags()));
      }
    }
    return new Trial(ChunkComparison.of(sentences, found));
  }

  private static List<Chunk> chunks(PhraseParser parser, List<Row> rows, boolean tags) {
    Sentence sentence = Sentence.of(rows.stream().map(Row::word).toList());
    for (int i = 0; tags && i < rows.size(); i++) {
      Word word = sentence.words().get(i);
      word.setAnalysis(word.analysis().withGiven(Tags.NONE.withXpos(rows.get(i).tag())));
    }
    parser.process(sentence);
    return sentence.chunks();
  }
}
