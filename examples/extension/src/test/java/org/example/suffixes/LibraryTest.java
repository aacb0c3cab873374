package org.example.suffixes;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.junit.jupiter.api.Assertions.assertEquals;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.annotators.AnalyzerAnnotator;
import org.morphwerk.annotators.TokenizerAnnotator;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.evaluation.Evaluator;
import org.morphwerk.evaluation.Scores;
import org.morphwerk.pipelines.OutputFormats;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.pipelines.TextInput;
import org.morphwerk.type.Morph;

/** Uses the extension through Morphwerk's libraries, which find it on the class path. */
class LibraryTest {
  @TempDir static Path folder;

  private static Path model;

  @BeforeAll
  static void compile() throws IOException {
    Samples.copyTo(folder);
    model = folder.resolve("all.mwm");
    new ModelCompiler()
        .source(folder.resolve("nouns.suffixes"))
        .source(folder.resolve("verbs.suffixes"))
        .compile(model);
  }

  @Test
  void theModelLoadsFromAStream() throws IOException {
    Analyzer analyzer = Models.load(Files.newInputStream(model), Analyzer.class);
    assertEquals("[talk+VERB+Tense=Past]", analyzer.analyze("talked").toString());
  }

  @Test
  void aPipelineWritesTheFormat() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Pipeline pipeline = Pipeline.builder().model(model.toString()).build()) {
      pipeline.write(
          TextInput.of(Source.of("text", "Kings talked")), OutputFormats.named("lemmas"), out);
    }
    assertEquals("king/NOUN talk/VERB\n", out.toString(StandardCharsets.UTF_8));
  }

  @Test
  void anAnnotatorFillsDkprosTypes() throws Exception {
    JCas cas = JCasFactory.createText("Kings talked", "en");
    runPipeline(
        cas,
        createEngineDescription(TokenizerAnnotator.class),
        createEngineDescription(
            AnalyzerAnnotator.class, AnalyzerAnnotator.PARAM_MODEL_LOCATION, model.toString()));

    assertEquals(
        List.of("king", "talk"),
        JCasUtil.select(cas, Lemma.class).stream().map(Lemma::getValue).toList());
    assertEquals(
        List.of("King", "s", "talk", "ed"), JCasUtil.toText(JCasUtil.select(cas, Morph.class)));
  }

  @Test
  void theHarnessScoresTheModelWithTheMetric() {
    Scores scores =
        new Evaluator().run(Source.of(folder.resolve("experiment.yaml"))).rows().get(0).scores();
    assertEquals(new BigDecimal("100.00"), scores.figure("readings", "f"));
    assertEquals(new BigDecimal("25.00"), scores.figure("ambiguity", "ambiguous"));
  }
}
