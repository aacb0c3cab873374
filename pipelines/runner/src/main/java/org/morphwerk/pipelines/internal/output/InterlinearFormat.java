package org.morphwerk.pipelines.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.Columns;

/**
 * Writes sentences for people: words, morphs, glosses and parts of speech, lined up under one
 * another.
 */
public final class InterlinearFormat implements OutputFormat {
  private static final int WIDTH = 100;

  @Override
  public String name() {
    return "text";
  }

  @Override
  public String extension() {
    return "txt";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    OutputFile.text(text -> write(OutputText.sentences(document), text)).writeTo(out);
  }

  private static void write(List<Sentence> sentences, Writer out) throws IOException {
    for (Sentence sentence : sentences) {
      List<List<String>> columns = new ArrayList<>();
      int used = 0;

      for (Word word : sentence.words()) {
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
  private static void phrases(Sentence sentence, Writer out) throws IOException {
    Brackets brackets = new Brackets(sentence);
    if (sentence.phrases().isEmpty()) {
      return;
    }
    int used = 0;
    for (int i = 0; i < sentence.words().size(); i++) {
      String text =
          OutputText.oneLine(
                  brackets.before(i).stream()
                          .map(phrase -> "[" + phrase.type() + " ")
                          .collect(Collectors.joining())
                      + sentence.words().get(i).form())
              + "]".repeat(brackets.after(i));
      boolean wraps = used + 1 + Columns.width(text) > WIDTH;
      out.write(used == 0 ? text : (wraps ? "\n  " : " ") + text);
      used = (used == 0 ? 0 : wraps ? 2 : used + 1) + Columns.width(text);
    }
    out.write("\n\n");
  }

  private static List<String> column(Word found) {
    Analysis word = found.analysis();
    String form = OutputText.oneLine(word.form());
    List<Glosses.Segment> segments = Glosses.of(word);
    String whole =
        found.confidence().isPresent() ? OutputText.oneLine(word.lemma().orElse(form)) : form;
    String gloss = segments.isEmpty() ? whole : Glosses.joined(segments, Glosses.Segment::gloss);
    return List.of(
        form,
        segments.isEmpty() ? form : Glosses.joined(segments, Glosses.Segment::text),
        Glosses.isUnknown(found) ? "+?" : gloss + (Glosses.isGuessed(word) ? "?" : ""),
        OutputText.oneLine(word.pos().orElse("")));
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
