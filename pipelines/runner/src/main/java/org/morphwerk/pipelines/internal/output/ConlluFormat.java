package org.morphwerk.pipelines.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.morphwerk.support.text.ConlluColumns.BLANK;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.text.Normalizer;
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
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.Spaces;

/** Writes CoNLL-U, with morphs in MISC as Universal Dependencies has them: MSeg and MGloss. */
public final class ConlluFormat implements OutputFormat {

  private static final String UNKNOWN = "Unknown=Yes";

  /** One function object, so that the occurrences of a word share their line. */
  private static final Function<Analysis, Line> LINE = Line::of;

  /**
   * A word's line after its number.
   *
   * @param start up to the place of SpaceAfter
   * @param hasItems whether MISC has something by then
   */
  private record Line(byte[] start, boolean hasItems, boolean unanalysed) {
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
              + OutputText.cell(word.given().xpos())
              + "\t"
              + features(word)
              + "\t_\t_\t_\t"
              + misc;
      return new Line(composed(start).getBytes(UTF_8), !misc.isEmpty(), Glosses.isUnanalysed(word));
    }

    void write(String spaces, boolean tagged, ByteSink out) {
      out.write(start, 0, start.length);
      if (!spaces.isEmpty()) {
        out.write(hasItems ? "|" + spaces : spaces);
      }
      if (unanalysed && !tagged) {
        out.write(spaces.isEmpty() ? UNKNOWN : "|" + UNKNOWN);
      } else if (!hasItems && spaces.isEmpty()) {
        out.write('_');
      }
      out.write('\n');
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
      boolean paragraph =
          (number == document.sentencesBefore() && !document.continuesParagraph())
              || Spaces.followsBlankLine(document.text(), sentence.tokens().get(0).begin());
      lines.write(
          (++number == 1 ? "# newdoc id = " + name + "\n" : "")
              + (paragraph ? "# newpar\n" : "")
              + "# sent_id = "
              + id
              + "-"
              + number
              + "\n# text = "
              + composed(OutputText.oneLine(OutputText.of(sentence, document)))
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
    String spaces = ConlluSpaces.item(text, end);
    int words = token.words().size();
    if (words > 1) {
      lines.write(
          (wordsBefore + 1)
              + "-"
              + (wordsBefore + words)
              + "\t"
              + composed(OutputText.oneLine(text.substring(token.begin(), end)))
              + "\t_".repeat(7)
              + "\t"
              + (spaces.isEmpty() ? BLANK : spaces)
              + "\n");
    }
    for (int i = 0; i < words; i++) {
      writeNumber(wordsBefore + i + 1, lines);
      Word word = token.words().get(i);
      word.analysis()
          .derived(LINE)
          .write(words == 1 ? spaces : "", word.confidence().isPresent(), lines);
    }
  }

  /** CoNLL-U must be in NFC. */
  private static String composed(String text) {
    return Letters.isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static void writeNumber(int number, ByteSink lines) {
    if (number >= 10) {
      writeNumber(number / 10, lines);
    }
    lines.write((char) ('0' + number % 10));
  }

  /** Writes a treebank again. Only its blank lemmas and tags are filled, and MISC gains. */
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
        out.write(present ? filled(columns, words.removeFirst()) : line);
        out.write('\n');
      }
      while (!words.isEmpty() && words.getFirst().begin() < sentence.end()) {
        words.removeFirst();
      }
    }
  }

  private static String filled(List<String> columns, Word found) {
    Analysis word = found.analysis();
    // The later parts of a word that a space has broken have no lemma and no features.
    if (columns.get(ConlluColumns.DEPREL).equals("goeswith")) {
      fill(columns, ConlluColumns.UPOS, "X");
      return String.join("\t", columns);
    }
    if (found.confidence().isPresent()) {
      fill(columns, ConlluColumns.XPOS, OutputText.cell(word.given().xpos()));
    }
    fill(columns, ConlluColumns.LEMMA, OutputText.cell(word.lemma()));
    fill(columns, ConlluColumns.UPOS, OutputText.cell(word.pos()));
    fill(columns, ConlluColumns.FEATS, features(word));
    String old = columns.get(ConlluColumns.MISC);
    StringJoiner misc = new StringJoiner("|").setEmptyValue(BLANK);
    if (!old.equals(BLANK)) {
      misc.add(old);
    }
    for (String item : (Glosses.isUnknown(found) ? UNKNOWN : morphItems(word)).split("\\|", -1)) {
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
