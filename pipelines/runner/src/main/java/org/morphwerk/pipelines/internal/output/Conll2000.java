package org.morphwerk.pipelines.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.pipelines.internal.SentenceRuns;
import org.morphwerk.support.text.ChunkLabels;

/** Writes the columns of CoNLL-2000: word, tag and chunk label. */
final class Conll2000 {
  private Conll2000() {}

  static void write(List<List<Word>> sentences, Writer out) throws IOException {
    for (List<Word> sentence : sentences) {
      List<String> labels =
          ChunkLabels.labels(
              SentenceRuns.chunks(sentence.stream().map(Word::token).toList()), sentence.size());
      for (int i = 0; i < sentence.size(); i++) {
        Word word = sentence.get(i);
        String tag = word.token().getPosValue();
        out.write(
            cell(word.form())
                + " "
                + cell(tag != null ? tag : word.pos())
                + " "
                + cell(labels.get(i))
                + "\n");
      }
      out.write('\n');
    }
  }

  private static String cell(@Nullable String value) {
    String text = value == null ? "" : Word.oneLine(value).replace(' ', '_');
    return text.isEmpty() ? "_" : text;
  }
}
