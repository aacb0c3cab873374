package org.morphwerk.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Token;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.PipelineDescription;
import org.morphwerk.pipelines.support.RunningPipeline;
import org.morphwerk.support.PipelineRunner;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

/** Runs pipelines for the harness. */
public final class GivenWordsRunner implements PipelineRunner {
  @Override
  public Function<List<String>, List<List<String>>> cutter(
      TextSource file, Map<String, String> environment) {
    PipelineDescription description =
        PipelineDescription.of(file, List.of(), List.of(), environment);
    return words -> {
      String text = String.join("\n", words);
      List<Sentence> sentences = new ArrayList<>();
      for (int i = 0, begin = 0; i < words.size(); begin += words.get(i++).length() + 1) {
        sentences.add(
            new Sentence(text, List.of(Token.of(text, begin, begin + words.get(i).length()))));
      }
      BitSet edges =
          run(
              description,
              environment,
              pipeline ->
                  pipeline.analyze(
                      "the gold words",
                      new Batch(text, sentences, 0, true),
                      false,
                      GivenWordsRunner::edges));
      if (edges.isEmpty()) {
        file.warn(
            SourceLocation.of(file.name())
                .warning(
                    "the pipeline made no Morpheme or Split annotations, so every word counts as"
                        + " uncut"));
      }
      return sentences.stream().map(word -> pieces(text, word, edges)).toList();
    };
  }

  /** Returns the edges of DKPro's Morphemes, which ours are, or else of its Splits. */
  private static BitSet edges(JCas cas) {
    BitSet edges = new BitSet();
    Class<? extends Annotation> piece =
        JCasUtil.exists(cas, Morpheme.class) ? Morpheme.class : Split.class;
    for (Annotation annotation : JCasUtil.select(cas, piece)) {
      edges.set(annotation.getBegin());
      edges.set(annotation.getEnd());
    }
    return edges;
  }

  private static List<String> pieces(String text, Sentence word, BitSet edges) {
    List<String> pieces = new ArrayList<>();
    for (int begin = word.begin(), end = begin + 1; end <= word.end(); end++) {
      if (end == word.end() || edges.get(end)) {
        pieces.add(text.substring(begin, end));
        begin = end;
      }
    }
    return pieces;
  }

  @Override
  public List<List<Chunk>> chunks(
      TextSource file, Map<String, String> environment, ChunkColumns sentences) {
    return chunks(
        PipelineDescription.of(file, List.of(), List.of(), environment), environment, sentences);
  }

  @Override
  public List<List<Chunk>> chunks(String model, ChunkColumns sentences) {
    return chunks(
        PipelineDescription.of(null, List.of(model), List.of(), Map.of()), Map.of(), sentences);
  }

  private static List<List<Chunk>> chunks(
      PipelineDescription description, Map<String, String> environment, ChunkColumns sentences) {
    Batch words = Batch.of(new TreebankReader(UnaryOperator.identity()).read(sentences));
    return run(
            description, environment, pipeline -> pipeline.analyze(sentences.name(), words, false))
        .sentences()
        .stream()
        .map(Sentence::chunks)
        .toList();
  }

  @Override
  public Document analyze(TextSource file, Map<String, String> environment, Document input) {
    return analyze(
        PipelineDescription.of(file, List.of(), List.of(), environment), environment, input);
  }

  @Override
  public Document analyze(String model, Document input) {
    return analyze(
        PipelineDescription.of(null, List.of(model), List.of(), Map.of()), Map.of(), input);
  }

  private static Document analyze(
      PipelineDescription description, Map<String, String> environment, Document input) {
    Batch batch = input.sentences().isEmpty() ? Batch.of(input.text()) : Batch.of(input);
    return run(description, environment, pipeline -> pipeline.analyze(input.name(), batch, false));
  }

  private static <T> T run(
      PipelineDescription description,
      Map<String, String> environment,
      Function<RunningPipeline, T> work) {
    try (RunningPipeline pipeline = new RunningPipeline(description, environment, Messages::log)) {
      T result = work.apply(pipeline);
      pipeline.finish();
      return result;
    }
  }
}
