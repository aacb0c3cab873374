package org.morphwerk.pipelines.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.morphwerk.pipelines.internal.Treebank;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.Spaces;

/** Writes CoNLL-U, with morphs in MISC as Universal Dependencies has them: MSeg and MGloss. */
final class Conllu {
  private Conllu() {}

  /** The comments above the sentences of a document. */
  static final class Comments {
    private final String name;
    private final String id;

    Comments(String document) {
      name = Word.oneLine(document);
      id = name.replace(' ', '_').replace('/', '_');
    }

    String of(long number, String sentence) {
      return (number == 1 ? "# newdoc id = " + name + "\n" : "")
          + "# sent_id = "
          + id
          + "-"
          + number
          + "\n# text = "
          + Word.oneLine(sentence)
          + "\n";
    }
  }

  static void write(String document, long before, List<List<Word>> sentences, OutputStream out)
      throws IOException {
    Comments comments = new Comments(document);
    long number = before;
    StringBuilder lines = new StringBuilder(1 << 12);
    for (List<Word> sentence : sentences) {
      lines.setLength(0);
      lines.append(comments.of(++number, Word.text(sentence)));
      String text = sentence.get(0).token().getCAS().getDocumentText();
      for (int i = 0; i < sentence.size(); i++) {
        Word word = sentence.get(i);
        appendColumns(word, isGlued(text, word.token().getEnd()), lines.append(i + 1));
      }
      out.write(lines.append('\n').toString().getBytes(UTF_8));
    }
  }

  /** Tells whether something follows a token with no space between. */
  static boolean isGlued(String text, int end) {
    return end < text.length()
        && !Spaces.isSpace(text.charAt(end))
        && !Character.isISOControl(text.charAt(end));
  }

  /**
   * Writes a treebank again. Only its blank lemmas, UPOS and features are filled, and MISC gains.
   */
  static void write(Treebank treebank, List<List<Word>> sentences, Writer out) throws IOException {
    Map<Integer, Word> words = new HashMap<>();
    sentences.forEach(
        sentence -> sentence.forEach(word -> words.putIfAbsent(word.token().getBegin(), word)));
    for (Treebank.Line line : treebank.lines()) {
      Word word = line.columns().isEmpty() ? null : words.get(line.begin());
      out.write(word == null ? line.raw() : String.join("\t", filled(line.columns(), word)));
      out.write('\n');
    }
  }

  /** Appends what follows the number in a line. */
  static void appendColumns(Word word, boolean glued, StringBuilder out) {
    Token token = word.token();
    String pos = word.pos();
    String tag = token.getPosValue();
    out.append('\t').append(field(word.form()));
    out.append('\t').append(field(token.getLemmaValue()));
    out.append('\t').append(field(pos));
    out.append('\t').append(field(Objects.equals(tag, pos) ? null : tag));
    out.append('\t').append(field(features(token))).append("\t_\t_\t_\t");
    int start = out.length();
    appendMisc(word, glued, out);
    out.append(out.length() == start ? "_\n" : "\n");
  }

  private static @Nullable String features(Token token) {
    return token.getMorph() == null ? null : token.getMorph().getValue();
  }

  private static List<String> filled(List<String> given, Word word) {
    List<String> columns = new ArrayList<>(given);
    fill(columns, Treebank.LEMMA, word.token().getLemmaValue());
    fill(columns, Treebank.UPOS, word.pos());
    fill(columns, Treebank.FEATS, features(word.token()));
    String old = given.get(Treebank.MISC).equals(Treebank.BLANK) ? "" : given.get(Treebank.MISC);
    StringBuilder misc = new StringBuilder(old);
    StringBuilder own = new StringBuilder();
    appendMisc(word, false, own);
    for (String item : own.toString().split("\\|", -1)) {
      if (!item.isEmpty()
          && !("|" + old).contains("|" + item.substring(0, item.indexOf('=') + 1))) {
        misc.append(misc.isEmpty() ? "" : "|").append(item);
      }
    }
    columns.set(Treebank.MISC, misc.isEmpty() ? Treebank.BLANK : misc.toString());
    return columns;
  }

  private static void fill(List<String> columns, int column, @Nullable String value) {
    if (columns.get(column).equals(Treebank.BLANK)) {
      columns.set(column, field(value));
    }
  }

  private static String field(@Nullable String value) {
    String line = value == null ? "" : Word.oneLine(value);
    return line.isEmpty() ? "_" : line;
  }

  private static void appendMisc(Word word, boolean glued, StringBuilder out) {
    int start = out.length();
    if (word.guessed()) {
      out.append("Guessed=Yes|");
    }
    if (!word.morphs().isEmpty() && Letters.any(word.form())) {
      List<Piece> pieces = word.pieces();
      out.append("MGloss=").append(escaped(Word.joined(pieces, Piece::gloss)));
      out.append("|MSeg=").append(escaped(Word.joined(pieces, Piece::text))).append('|');
    }
    if (glued) {
      out.append("SpaceAfter=No|");
    }
    if (word.unknown()) {
      out.append("Unknown=Yes|");
    }
    out.setLength(Math.max(start, out.length() - 1));
  }

  private static String escaped(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '\\' || c == '|' || c == ' ') {
        return value.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s");
      }
    }
    return value;
  }
}
