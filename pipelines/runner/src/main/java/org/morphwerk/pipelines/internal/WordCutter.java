package org.morphwerk.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** Has a pipeline cut single words, so that the harness can score it like a segmenter. */
public final class WordCutter {
  private WordCutter() {}

  /**
   * Returns the pieces of each word. Each is given as a token and a sentence of its own, and is cut
   * at the edges of DKPro's {@code Morpheme}s, which ours are, or else of its {@code Split}s.
   */
  public static List<List<String>> cut(
      PipelineFile file, List<String> words, Consumer<String> warnings) {
    String name = "the gold words";
    BitSet edges = new BitSet();
    try (Pipeline pipeline = file.startForTokens()) {
      JCas cas = pipeline.newDocument(name, String.join("\n", words));
      int offset = 0;
      for (String word : words) {
        new Sentence(cas, offset, offset + word.length()).addToIndexes();
        new Token(cas, offset, offset + word.length()).addToIndexes();
        offset += word.length() + 1;
      }
      pipeline.process(name);
      pipeline.finish();
      Class<? extends Annotation> piece =
          JCasUtil.exists(cas, Morpheme.class) ? Morpheme.class : Split.class;
      for (Annotation annotation : JCasUtil.select(cas, piece)) {
        edges.set(annotation.getBegin());
        edges.set(annotation.getEnd());
      }
    }
    if (edges.isEmpty()) {
      warnings.accept(
          "the pipeline made no Morpheme or Split annotations, so every word counts as uncut");
    }
    List<List<String>> all = new ArrayList<>();
    int offset = 0;
    for (String word : words) {
      List<String> pieces = new ArrayList<>();
      for (int begin = 0, end = 1; end <= word.length(); end++) {
        if (end == word.length() || edges.get(offset + end)) {
          pieces.add(word.substring(begin, end));
          begin = end;
        }
      }
      all.add(pieces);
      offset += word.length() + 1;
    }
    return all;
  }
}
