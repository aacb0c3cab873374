package org.morphwerk.pipelines.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.support.ByteSink;
import org.morphwerk.support.text.ChunkLabels;

/** Writes the columns of CoNLL-2000: word, tag and chunk label. */
public final class Conll2000Format implements OutputFormat {
  @Override
  public String name() {
    return "conll2000";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    ByteSink lines = new ByteSink();
    for (Sentence sentence : OutputText.sentences(document)) {
      List<String> labels = ChunkLabels.labels(sentence.chunks(), sentence.words().size());
      for (int i = 0; i < labels.size(); i++) {
        Analysis word = sentence.words().get(i).analysis();
        lines.write(
            Stream.of(
                    Optional.of(word.form()),
                    word.given().xpos().or(word::pos),
                    Optional.of(labels.get(i)))
                .map(value -> OutputText.cell(value).replace(' ', '_'))
                .collect(Collectors.joining(" ", "", "\n")));
      }
      lines.write('\n');
      lines.drainTo(out);
    }
  }
}
