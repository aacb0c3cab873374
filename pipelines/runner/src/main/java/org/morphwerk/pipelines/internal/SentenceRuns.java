package org.morphwerk.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TreeParser;

/** Runs a pipeline over sentences for the commands that want values, and not a CAS. */
public final class SentenceRuns {
  private SentenceRuns() {}

  /**
   * Returns the chunks that a pipeline finds in each sentence of a file, whose tags it is given.
   */
  public static List<List<Chunk>> chunks(PipelineFile file, ChunkColumns sentences) {
    Treebank treebank = Treebank.of(sentences);
    try (Pipeline pipeline = file.startForTokens()) {
      JCas cas = pipeline.analyze(sentences.name(), treebank.text(), treebank);
      pipeline.finish();
      return SentenceWords.sentences(cas).stream().map(SentenceRuns::chunks).toList();
    }
  }

  /**
   * Returns the chunks over some tokens, whichever component made them. Of two that overlap, the
   * first.
   */
  public static List<Chunk> chunks(List<Token> tokens) {
    List<Chunk> chunks = new ArrayList<>();
    int at = 0;
    for (var chunk :
        JCasUtil.selectCovered(
            tokens.get(0).getJCas(),
            de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk.class,
            tokens.get(0).getBegin(),
            tokens.get(tokens.size() - 1).getEnd())) {
      while (at < tokens.size() && tokens.get(at).getBegin() < chunk.getBegin()) {
        at++;
      }
      int begin = at;
      while (at < tokens.size() && tokens.get(at).getEnd() <= chunk.getEnd()) {
        at++;
      }
      if (at > begin
          && chunk.getChunkValue() != null
          && !chunk.getChunkValue().equals(ChunkColumns.OUTSIDE)) {
        chunks.add(new Chunk(chunk.getChunkValue(), begin, at));
      }
    }
    return chunks;
  }

  /** Returns each sentence of a text as the pipeline's parser would get it. */
  public static List<List<TreeParser.Word>> words(PipelineFile file, List<String> texts) {
    List<List<TreeParser.Word>> sentences = new ArrayList<>();
    try (Pipeline pipeline = file.before("phrases").start()) {
      for (String text : texts) {
        JCas cas = pipeline.analyze("the sentence", text);
        SentenceWords words = new SentenceWords(cas);
        SentenceWords.sentences(cas)
            .forEach(tokens -> sentences.add(tokens.stream().map(words::word).toList()));
      }
    }
    return sentences;
  }
}
