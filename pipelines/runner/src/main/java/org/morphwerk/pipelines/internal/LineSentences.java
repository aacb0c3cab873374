package org.morphwerk.pipelines.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Token;

/** A sentence for each line that has tokens, which keeps the sides of a parallel corpus aligned. */
public final class LineSentences {
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");

  private LineSentences() {}

  /** Groups the tokens of some sentences anew. */
  public static List<Sentence> of(String text, List<Sentence> sentences) {
    Matcher line = LINE.matcher(text);
    int lineEnd = 0;
    List<List<Token>> lines = new ArrayList<>();
    for (Sentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        if (lines.isEmpty() || token.begin() >= lineEnd) {
          lineEnd = line.find(token.begin()) ? line.end() : token.end();
          lines.add(new ArrayList<>());
        }
        lines.get(lines.size() - 1).add(token);
      }
    }
    return lines.stream().map(tokens -> new Sentence(text, tokens)).toList();
  }

  /** Replaces the sentences of a CAS. */
  static void replace(JCas cas) {
    List<Sentence> lines = of(cas.getDocumentText(), CasBridge.read(cas).sentences());
    cas.removeAllIncludingSubtypes(
        de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.type);
    for (Sentence line : lines) {
      new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
              cas, line.begin(), line.end())
          .addToIndexes();
    }
  }
}
