package org.morphwerk.pipelines.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.pipelines.internal.corpus.CorpusRun;
import org.morphwerk.pipelines.internal.corpus.Document;
import org.morphwerk.pipelines.internal.output.Format;
import org.morphwerk.pipelines.internal.output.RememberedLines;
import org.morphwerk.support.text.TextSource;

class RememberedLinesTest {
  private static final List<String> PIECES =
      List.of(
          "Wolves",
          "wolves",
          "Bill",
          "bill",
          "BLORFS",
          "blorfing",
          "netkatbun",
          "didn’t",
          "U.S.",
          "3.5",
          "x-rays",
          "a|b",
          "Cafés",
          "unhappier".repeat(7),
          " ",
          " ",
          " ",
          " ",
          ". ",
          "! ",
          ", ",
          "“",
          "”",
          "\"",
          "(",
          "—",
          "\n",
          "\n\n",
          "\r\n",
          "\t",
          "😀");

  /** Counts its documents, as a writer would. */
  @OperationalProperties(multipleDeploymentAllowed = false)
  public static class Single extends JCasAnnotator_ImplBase {
    static final List<Integer> LENGTHS = new CopyOnWriteArrayList<>();

    @Override
    public void process(JCas cas) {
      LENGTHS.add(cas.getDocumentText().length());
    }
  }

  private static PipelineFile pipeline(String components) {
    return PipelineFile.read(
        TextSource.of("p.yaml", "components: [" + components + "]", warning -> {}), Map.of());
  }

  private static String text(long seed) {
    return new Random(seed)
        .ints(1000, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "opennlp-tokenizer, allomorph, segmenter",
        "tokenizer, segmenter",
        "tokenizer, multi-tape: {modelLocation: syc-latin}, allomorph"
      })
  void theBytesAreThoseThatTheWholePipelineGives(String components) throws IOException {
    RememberedLines remembered = new RememberedLines();
    try (Pipeline pipeline = pipeline(components).start()) {
      assertThat(pipeline.goesByWords()).isTrue();
      for (String text : List.of(text(1), text(2), text(1), "", " \n", "One " + "x".repeat(2000))) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Format.CONLLU.write(pipeline.analyze("a text", text), null, whole);
        ByteArrayOutputStream fast = new ByteArrayOutputStream();
        remembered.write(pipeline, "a text", text, count -> new Format.Position(0, 0, true), fast);
        assertThat(fast.toString(UTF_8)).isEqualTo(whole.toString(UTF_8));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tokenizer, opennlp-tagger, allomorph",
        "tokenizer, allomorph, phrases",
        "org.dkpro.core.tokit.BreakIteratorSegmenter, allomorph"
      })
  void aPipelineThatMayLookAtContextRunsWhole(String components) {
    try (Pipeline pipeline = pipeline(components).start()) {
      assertThat(pipeline.goesByWords()).isFalse();
    }
  }

  @Test
  void aComponentThatMustNotBeCopiedGetsEachTextWhole() throws IOException {
    String text = "Dogs bark.\n\n".repeat(5000);
    Document document = new Document(TextSource.of("t", text, warning -> {}), Document.TEXT);
    try (CorpusRun run =
        new CorpusRun(
            pipeline("tokenizer, " + Single.class.getName())::start,
            List.of(document),
            Format.CONLLU,
            4)) {
      run.writeNext(OutputStream.nullOutputStream());
    }
    assertThat(Single.LENGTHS).containsExactly(text.length());
  }
}
