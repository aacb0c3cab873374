package org.morphwerk.pipelines.internal.output;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.text.Letters;
import org.morphwerk.core.internal.text.Spaces;
import org.morphwerk.pipelines.internal.Treebank;

/** Writes CoNLL-U, with morphs in MISC as Universal Dependencies has them: MSeg and MGloss. */
final class Conllu {
  private Conllu() {}

  static void write(String document, List<List<Word>> sentences, Writer out) throws IOException {
    String name = Word.oneLine(document);
    for (int number = 1; number <= sentences.size(); number++) {
      List<Word> sentence = sentences.get(number - 1);
      out.write(number == 1 ? "# newdoc id = " + name + "\n" : "");
      out.write("# sent_id = " + name.replaceAll("[ /]", "_") + "-" + number + "\n");
      out.write("# text = " + Word.oneLine(Word.text(sentence)) + "\n");
      for (int id = 1; id <= sentence.size(); id++) {
        out.write(line(id, sentence.get(id - 1)));
      }
      out.write('\n');
    }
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
      out.write(word == null ? line.raw() : String.join("\t", filled(line.columns(), word, false)));
      out.write('\n');
    }
  }

  private static String line(int id, Word word) {
    List<String> columns = new ArrayList<>(Collections.nCopies(Treebank.MISC + 1, Treebank.BLANK));
    columns.set(0, String.valueOf(id));
    columns.set(Treebank.FORM, field(word.form()));
    String tag = word.token().getPosValue();
    columns.set(Treebank.XPOS, field(Objects.equals(tag, word.pos()) ? null : tag));
    return String.join("\t", filled(columns, word, true)) + "\n";
  }

  private static List<String> filled(List<String> given, Word word, boolean spaces) {
    List<String> columns = new ArrayList<>(given);
    Token token = word.token();
    fill(columns, Treebank.LEMMA, token.getLemmaValue());
    fill(columns, Treebank.UPOS, word.pos());
    fill(columns, Treebank.FEATS, token.getMorph() == null ? null : token.getMorph().getValue());
    String old = given.get(Treebank.MISC).equals(Treebank.BLANK) ? "" : given.get(Treebank.MISC);
    StringBuilder misc = new StringBuilder(old);
    for (String item : misc(word, spaces)) {
      if (!("|" + old).contains("|" + item.substring(0, item.indexOf('=') + 1))) {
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

  private static List<String> misc(Word word, boolean spaces) {
    List<String> misc = new ArrayList<>();
    if (word.guessed()) {
      misc.add("Guessed=Yes");
    }
    if (!word.morphs().isEmpty() && Letters.any(word.form())) {
      misc.add("MGloss=" + escaped(word.gloss()));
      misc.add("MSeg=" + escaped(word.segmented()));
    }
    String text = word.token().getCAS().getDocumentText();
    int end = word.token().getEnd();
    if (spaces
        && end < text.length()
        && !Spaces.isSpace(text.charAt(end))
        && !Character.isISOControl(text.charAt(end))) {
      misc.add("SpaceAfter=No");
    }
    if (word.unknown()) {
      misc.add("Unknown=Yes");
    }
    return misc;
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s");
  }
}
