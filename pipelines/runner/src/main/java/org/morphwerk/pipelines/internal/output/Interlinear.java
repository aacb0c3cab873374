package org.morphwerk.pipelines.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.support.text.Columns;
import org.morphwerk.support.text.Letters;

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
      phrases(sentence, out);
    }
  }

  /** Writes the sentence once more, in the brackets of its phrases, if it has any. */
  private static void phrases(List<Word> sentence, Writer out) throws IOException {
    Brackets brackets = new Brackets(sentence);
    if (brackets.tops().isEmpty()) {
      return;
    }
    int used = 0;
    for (Word word : sentence) {
      String text =
          Word.oneLine(
                  brackets.before(word).stream()
                          .map(phrase -> "[" + phrase.getConstituentType() + " ")
                          .collect(Collectors.joining())
                      + word.form())
              + "]".repeat(brackets.after(word).size());
      boolean wraps = used + 1 + Columns.width(text) > WIDTH;
      out.write(used == 0 ? text : (wraps ? "\n  " : " ") + text);
      used = (used == 0 ? 0 : wraps ? 2 : used + 1) + Columns.width(text);
    }
    out.write("\n\n");
  }

  private static List<String> column(Word word) {
    String form = Word.oneLine(word.form());
    boolean plain = word.morphs().isEmpty() || !Letters.any(form);
    List<Piece> pieces = word.pieces();
    String gloss = plain ? form : Word.joined(pieces, Piece::gloss);
    return List.of(
        form,
        plain ? form : Word.joined(pieces, Piece::text),
        word.unknown() ? "+?" : gloss + (word.guessed() ? "?" : ""),
        Word.oneLine(Objects.requireNonNullElse(word.pos(), "")));
  }

  private static void block(List<List<String>> columns, Writer out) throws IOException {
    List<List<String>> rows =
        IntStream.range(0, columns.stream().allMatch(column -> column.get(3).isBlank()) ? 3 : 4)
            .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
            .toList();
    out.write(Columns.align(rows, "", column -> false));
    out.write('\n');
  }
}
