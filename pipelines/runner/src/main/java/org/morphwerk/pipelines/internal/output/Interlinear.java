package org.morphwerk.pipelines.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.morphwerk.core.internal.text.Columns;
import org.morphwerk.core.internal.text.Letters;

/**
 * Writes sentences for people: words, morphs, glosses and parts of speech, lined up under one
 * another.
 */
final class Interlinear {
  private static final int WIDTH = 100;

  private Interlinear() {}

  static void write(List<List<Word>> sentences, Writer out) throws IOException {
    for (List<Word> sentence : sentences) {
      List<List<String>> columns = new ArrayList<>();
      int used = 0;
      for (Word word : sentence) {
        List<String> column = column(word);
        int width = column.stream().mapToInt(Columns::width).max().orElse(0);
        if (used > 0 && used + width > WIDTH) {
          block(columns, out);
          columns.clear();
          used = 0;
        }
        columns.add(column);
        used += width + 2;
      }
      block(columns, out);
    }
  }

  private static List<String> column(Word word) {
    String form = Word.oneLine(word.form());
    boolean plain = word.morphs().isEmpty() || !Letters.any(form);
    String gloss = plain ? form : word.gloss();
    return List.of(
        form,
        plain ? form : word.segmented(),
        word.unknown() ? "+?" : gloss + (word.guessed() ? "?" : ""),
        Word.oneLine(Objects.requireNonNullElse(word.pos(), "")));
  }

  private static void block(List<List<String>> columns, Writer out) throws IOException {
    List<List<String>> rows =
        IntStream.range(0, columns.stream().allMatch(column -> column.get(3).isEmpty()) ? 3 : 4)
            .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
            .toList();
    out.write(Columns.align(rows, "", column -> false));
    out.write('\n');
  }
}
