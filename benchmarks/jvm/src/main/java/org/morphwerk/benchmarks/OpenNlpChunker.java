package org.morphwerk.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

/**
 * Trains OpenNLP's chunker as a perceptron, which is its best setting, and labels a file with it.
 */
public final class OpenNlpChunker {
  private OpenNlpChunker() {}

  /** Takes the file to train on, the model to write, the file to label, and where to write that. */
  public static void main(String[] arguments) throws IOException {
    TrainingParameters parameters = TrainingParameters.defaultParams();
    parameters.put("Algorithm", "PERCEPTRON");
    parameters.put("Cutoff", 0);
    List<ChunkSample> samples =
        read(arguments[0]).stream()
            .map(
                rows ->
                    new ChunkSample(
                        column(rows, ChunkColumns.Row::word),
                        column(rows, ChunkColumns.Row::tag),
                        column(rows, ChunkColumns.Row::label)))
            .toList();
    ChunkerModel model =
        ChunkerME.train(
            "en", ObjectStreamUtils.createObjectStream(samples), parameters, new ChunkerFactory());
    model.serialize(Path.of(arguments[1]));
    ChunkerME chunker = new ChunkerME(model);
    StringBuilder text = new StringBuilder();
    for (List<ChunkColumns.Row> rows : read(arguments[2])) {
      List<String> labels = labels(chunker, rows);
      for (int i = 0; i < rows.size(); i++) {
        text.append(rows.get(i).word())
            .append(' ')
            .append(rows.get(i).tag())
            .append(' ')
            .append(labels.get(i))
            .append('\n');
      }
      text.append('\n');
    }
    Files.writeString(Path.of(arguments[3]), text);
  }

  private static List<List<ChunkColumns.Row>> read(String file) {
    return ChunkColumns.read(TextSource.of(Path.of(file), null, warning -> {}), true).sentences();
  }

  private static String[] column(
      List<ChunkColumns.Row> rows, Function<ChunkColumns.Row, @Nullable String> cell) {
    return rows.stream().map(cell).toArray(String[]::new);
  }

  static List<String> labels(ChunkerME chunker, List<ChunkColumns.Row> rows) {
    return List.of(
        chunker.chunk(column(rows, ChunkColumns.Row::word), column(rows, ChunkColumns.Row::tag)));
  }
}
