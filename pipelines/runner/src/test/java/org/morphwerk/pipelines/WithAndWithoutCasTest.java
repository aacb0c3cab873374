package org.morphwerk.pipelines;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.annotators.EnglishAnnotator;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Word;

/** The same steps give the same results on plain sentences as when a CAS lies between each two. */
class WithAndWithoutCasTest {
  private static final List<String> PIECES =
      List.of(
          "Wolves",
          "wolves",
          "Bill",
          "bill",
          "BLORFS",
          "blorfing",
          "zorpishnesses",
          "netkatbun",
          "didn’t",
          "U.S.",
          "3.5",
          "x-rays",
          "a|b",
          "Cafés",
          " zum ",
          "the leaves",
          "front doors",
          "unhappier".repeat(7),
          " ",
          " ",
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

  @TempDir static Path folder;

  /** Its treebank has XPOS that are universal tags too, and words without features. */
  @BeforeAll
  static void trainATagger() throws IOException {
    String treebank =
        Files.readString(
                Path.of(
                    System.getProperty("morphwerk.root"), "examples/tagger/german-train.conllu"))
            .replace("\tNOUN\t_", "\tNOUN\tNN")
            .replace("\tADP\t_", "\tADP\tADP");
    BuildRequest request =
        new BuildRequest().input("gold", Source.of("gold", treebank)).option("model", "en");
    Files.write(
        folder.resolve("tagger.mwm"), ModelKinds.all().get("tagger").train(request).bytes());
  }

  /** Forces the pipeline through the CAS. */
  public static class Idle extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas cas) {}
  }

  private static Pipeline pipeline(String steps, String between) {
    return PipelineTest.read("components: [" + steps.replace(";", between) + "]")
        .environment(
            Map.of(
                "TAGGER",
                folder.resolve("tagger.mwm").toString(),
                "GLOSSARY",
                Path.of(System.getProperty("morphwerk.root"), "examples/terms/glossary.csv")
                    .toString()))
        .build();
  }

  private static List<TextInput> inputs() {
    String random =
        new Random(1)
            .ints(600, 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining());
    return List.of(
        TextInput.of(Path.of(System.getProperty("morphwerk.root"), "examples/lighthouse.txt")),
        TextInput.of(Source.of("random", random)),
        new TextInput(Source.of("lines", random), InputFormat.LINES),
        TextInput.of(Source.of("blank", " \n")),
        TextInput.of(Source.of("long", "One " + "x".repeat(2000))),
        TextInput.of(Source.of("a.conllu", TreebankTest.TREEBANK)),
        TextInput.of(Source.of("b.conllu", "# only a comment\n")),
        TextInput.of(
            Source.of("c.conll2000", "The DT\nleaves VBZ\n\nThe DT\nleaves NNS\nfall _\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "opennlp-tokenizer; opennlp-tagger; allomorph; phrases; segmenter",
        "tokenizer; allomorph; phrases; segmenter; terms: {glossaryLocation: '${GLOSSARY}'}",
        "tokenizer; segmenter",
        "tokenizer: {modelLocation: '${TAGGER}'}; tagger: {modelLocation: '${TAGGER}'}; phrases;"
            + " segmenter",
        "tokenizer; tagger: {modelLocation: '${TAGGER}'}; multi-tape: {modelLocation: syc-latin}",
        "tokenizer; multi-tape: {modelLocation: syc-latin}; allomorph"
      })
  void everyFormatHasTheSameBytes(String steps) throws IOException {
    try (Pipeline plain = pipeline(steps, ",");
        Pipeline throughCas = pipeline(steps, ", " + Idle.class.getName() + ",")) {
      for (TextInput input : inputs()) {
        for (String format : List.of("conllu", "conll2000", "jsonl", "text", "html")) {
          assertThat(PipelineTest.write(throughCas, format, input))
              .as(input.source().name() + " as " + format)
              .isEqualTo(PipelineTest.write(plain, format, input));
        }
      }
    }
  }

  @Test
  void theEnglishAnnotatorIsTheDefaultPipeline() throws Exception {
    String text =
        Files.readString(Path.of(System.getProperty("morphwerk.root"), "examples/lighthouse.txt"));
    JCas cas = JCasFactory.createText(text);
    createEngine(EnglishAnnotator.class).process(cas);
    try (Pipeline english = Pipeline.english()) {
      assertThat(contents(CasBridge.read(cas)))
          .hasSizeGreaterThan(5)
          .isEqualTo(contents(english.analyze(text)));
    }
  }

  private static List<List<?>> contents(Document document) {
    return document.sentences().stream()
        .<List<?>>map(
            one ->
                List.of(
                    one.text(),
                    one.words().stream().map(Word::analysis).toList(),
                    one.phrases(),
                    one.chunks()))
        .toList();
  }
}
