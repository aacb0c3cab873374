package org.morphwerk.pipelines.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.morphwerk.support.text.ConlluColumns.BLANK;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.ByteSink;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.Spaces;

/** Writes CoNLL-U, with morphs in MISC as Universal Dependencies has them: MSeg and MGloss. */
public final class ConlluFormat implements OutputFormat {
  private static final String GLUED = "SpaceAfter=No";
  private static final String UNKNOWN = "Unknown=Yes";

  /** One function object, so that the occurrences of a word share their line. */
  private static final Function<Analysis, Line> LINE = Line::of;

  /**
   * A word's line after its number.
   *
   * @param start up to the place of SpaceAfter
   */
  private record Line(byte[] start, Ending ending) {
    static Line of(Analysis word) {
      String misc = morphItems(word);
      String start =
          "\t"
              + OutputText.cell(Optional.of(word.form()))
              + "\t"
              + OutputText.cell(word.lemma())
              + "\t"
              + OutputText.cell(word.pos())
              + "\t"
              + OutputText.cell(
                  word.given().xpos().filter(tag -> !word.pos().equals(Optional.of(tag))))
              + "\t"
              + features(word)
              + "\t_\t_\t_\t"
              + misc;
      return new Line(
          start.getBytes(UTF_8),
          Glosses.isUnknown(word)
              ? Ending.OF_UNKNOWN
              : misc.isEmpty() ? Ending.OF_BLANK : Ending.AFTER_ITEMS);
    }
  }

  /** The rest of MISC, where a space follows the word and where none does. */
  private record Ending(byte[] spaced, byte[] glued) {
    static final Ending OF_UNKNOWN = of(UNKNOWN, GLUED + "|" + UNKNOWN);
    static final Ending OF_BLANK = of(BLANK, GLUED);
    static final Ending AFTER_ITEMS = of("", "|" + GLUED);

    static Ending of(String spaced, String glued) {
      return new Ending((spaced + "\n").getBytes(UTF_8), (glued + "\n").getBytes(UTF_8));
    }
  }

  @Override
  public String name() {
    return "conllu";
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    if (document.sentences().stream().anyMatch(sentence -> !sentence.treebankLines().isEmpty())) {
      OutputFile.text(text -> writeTreebank(document, text)).writeTo(out);
      return;
    }
    String name = OutputText.oneLine(document.name());
    String id = name.replace(' ', '_').replace('/', '_');
    long number = document.sentencesBefore();
    ByteSink lines = new ByteSink();
    for (Sentence sentence : OutputText.sentences(document)) {
      lines.write(
          (++number == 1 ? "# newdoc id = " + name + "\n" : "")
              + "# sent_id = "
              + id
              + "-"
              + number
              + "\n# text = "
              + OutputText.oneLine(OutputText.of(sentence, document))
              + "\n");
      int before = 0;
      for (Token token : sentence.tokens()) {
        write(token, before, document.text(), lines);
        before += token.words().size();
      }
      lines.write('\n');
      lines.drainTo(out);
    }
  }

  private static void write(Token token, int wordsBefore, String text, ByteSink lines) {
    int end = token.end();
    boolean glued =
        end < text.length()
            && !Spaces.isSpace(text.charAt(end))
            && !Character.isISOControl(text.charAt(end));
    int words = token.words().size();
    if (words > 1) {
      lines.write(
          (wordsBefore + 1)
              + "-"
              + (wordsBefore + words)
              + "\t"
              + OutputText.oneLine(text.substring(token.begin(), end))
              + "\t_".repeat(7)
              + "\t"
              + (glued ? GLUED : BLANK)
              + "\n");
    }
    for (int i = 0; i < words; i++) {
      writeNumber(wordsBefore + i + 1, lines);
      Line line = token.words().get(i).analysis().derived(LINE);
      byte[] rest = glued && words == 1 ? line.ending.glued : line.ending.spaced;
      lines.write(line.start, 0, line.start.length);
      lines.write(rest, 0, rest.length);
    }
  }

  private static void writeNumber(int number, ByteSink lines) {
    if (number >= 10) {
      writeNumber(number / 10, lines);
    }
    lines.write((char) ('0' + number % 10));
  }

  /**
   * Writes a treebank again. Only its blank lemmas, UPOS and features are filled, and MISC gains.
   */
  private static void writeTreebank(Document document, Writer out) throws IOException {
    Deque<Word> words = new ArrayDeque<>(document.words());
    for (Sentence sentence : document.sentences()) {
      for (String line : sentence.treebankLines()) {
        List<String> columns = ConlluColumns.ofWord(line);
        // A component may have removed the word, whose line then stays as it is.
        boolean present =
            !columns.isEmpty()
                && !words.isEmpty()
                && words.getFirst().begin() < sentence.end()
                && words.getFirst().form().equals(columns.get(ConlluColumns.FORM));
        out.write(present ? filled(columns, words.removeFirst().analysis()) : line);
        out.write('\n');
      }
      while (!words.isEmpty() && words.getFirst().begin() < sentence.end()) {
        words.removeFirst();
      }
    }
  }

  private static String filled(List<String> columns, Analysis word) {
    fill(columns, ConlluColumns.LEMMA, OutputText.cell(word.lemma()));
    fill(columns, ConlluColumns.UPOS, OutputText.cell(word.pos()));
    fill(columns, ConlluColumns.FEATS, features(word));
    String old = columns.get(ConlluColumns.MISC);
    StringJoiner misc = new StringJoiner("|").setEmptyValue(BLANK);
    if (!old.equals(BLANK)) {
      misc.add(old);
    }
    for (String item : (Glosses.isUnknown(word) ? UNKNOWN : morphItems(word)).split("\\|", -1)) {
      if (!item.isEmpty()
          && !("|" + old).contains("|" + item.substring(0, item.indexOf('=') + 1))) {
        misc.add(item);
      }
    }
    columns.set(ConlluColumns.MISC, misc.toString());
    return String.join("\t", columns);
  }

  private static void fill(List<String> columns, int column, String value) {
    if (columns.get(column).equals(BLANK)) {
      columns.set(column, value);
    }
  }

  private static String features(Analysis word) {
    return OutputText.cell(
        word.given().featureText().or(() -> Optional.of(word.features().toString())));
  }

  private static String morphItems(Analysis word) {
    List<Glosses.Segment> segments = Glosses.of(word);
    String morphs =
        segments.isEmpty()
            ? ""
            : "MGloss="
                + escaped(Glosses.joined(segments, Glosses.Segment::gloss))
                + "|MSeg="
                + escaped(Glosses.joined(segments, Glosses.Segment::text));
    return Glosses.isGuessed(word)
        ? "Guessed=Yes" + (morphs.isEmpty() ? "" : "|") + morphs
        : morphs;
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s");
  }
}
