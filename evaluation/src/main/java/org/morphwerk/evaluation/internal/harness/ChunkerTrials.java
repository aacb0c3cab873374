package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.evaluation.internal.ChunkComparison;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.phrases.internal.collected.PatternCollector;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ChunkColumns.Row;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.text.TreeParser;

/** Runs chunkers on sentences. */
record ChunkerTrials(Harness.Pipelines pipelines, Consumer<Diagnostic> messages, Progress progress)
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
    if (run.source() instanceof Experiment.Collected collected) {
      Map<List<List<Row>>, TreeParser> last = new HashMap<>();
      return (set, gold) ->
          new CrossValidation<>(
                  set, ChunkerTrials::text, "sentences", ChunkerTrials::text, messages)
              .run(
                  collected,
                  gold.sentences(),
                  source -> read(source).sentences(),
                  folds -> collect(run, set, folds, last));
    }
    return (set, gold) -> {
      ChunkColumns input = set.tags() ? gold : gold.withoutTags();
      return new Trial(
          ChunkComparison.of(
              gold.sentences(),
              run.source() instanceof Experiment.Pipeline pipeline
                  ? pipelines.chunk(pipeline.file(), input)
                  : pipelines.chunk(((Experiment.Model) run.source()).location(), input)));
    };
  }

  private static String text(List<Row> sentence) {
    return sentence.stream().map(Row::word).collect(Collectors.joining(" "));
  }

  /** {@code last} keeps the latest parser, since the next data set may have the same training. */
  private Trial collect(
      Experiment.Run run,
      Experiment.DataSet set,
      List<CrossValidation.Fold<List<Row>>> folds,
      Map<List<List<Row>>, TreeParser> last) {
    List<List<Row>> sentences = new ArrayList<>();
    List<List<Chunk>> found = new ArrayList<>();
    for (CrossValidation.Fold<List<Row>> fold : folds) {
      last.keySet().removeIf(train -> !train.equals(fold.train()));
      Progress stages =
          (stage, done, total) ->
              progress.update(run.label() + fold.name() + ": " + stage, done, total);
      TreeParser parser =
          last.computeIfAbsent(
              fold.train(),
              train ->
                  new PatternCollector(
                          List.of(new ChunkColumns(train.get(0).get(0).place().source(), train)))
                      .train(stages));
      for (List<Row> sentence : fold.test()) {
        sentences.add(sentence);
        found.add(TreeParser.chunks(parser.parse(words(sentence, set.tags()))));
      }
    }
    return new Trial(ChunkComparison.of(sentences, found));
  }

  private static List<TreeParser.Word> words(List<Row> sentence, boolean tags) {
    return sentence.stream()
        .map(row -> new TreeParser.Word(row.word(), null, tags ? row.tag() : null, List.of()))
        .toList();
  }
}
