package org.morphwerk.pipelines.internal.output;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.text.Spaces;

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

  private static String line(int id, Word word) {
    Token token = word.token();
    POS pos = token.getPos();
    return String.join(
            "\t",
            String.valueOf(id),
            field(word.form()),
            field(token.getLemmaValue()),
            field(pos == null ? null : pos.getCoarseValue()),
            field(token.getPosValue()),
            field(token.getMorph() == null ? null : token.getMorph().getValue()),
            "_",
            "_",
            "_",
            field(misc(word)))
        + "\n";
  }

  private static String field(@Nullable String value) {
    String line = value == null ? "" : Word.oneLine(value);
    return line.isEmpty() ? "_" : line;
  }

  private static String misc(Word word) {
    StringJoiner misc = new StringJoiner("|");
    if (word.guessed()) {
      misc.add("Guessed=Yes");
    }
    if (!word.morphs().isEmpty()) {
      misc.add("MGloss=" + escaped(word.gloss())).add("MSeg=" + escaped(word.segmented()));
    }
    String text = word.token().getCAS().getDocumentText();
    int end = word.token().getEnd();
    if (end < text.length()
        && !Spaces.isSpace(text.charAt(end))
        && !Character.isISOControl(text.charAt(end))) {
      misc.add("SpaceAfter=No");
    }
    if (word.unknown()) {
      misc.add("Unknown=Yes");
    }
    return misc.toString();
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s");
  }
}
