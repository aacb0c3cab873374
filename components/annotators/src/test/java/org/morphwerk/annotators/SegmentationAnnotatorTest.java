package org.morphwerk.annotators;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Segmenter;
import org.morphwerk.segmentation.SegmenterTrainer;
import org.morphwerk.support.steps.SharedModels;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Reading;

class SegmentationAnnotatorTest {
  @TempDir Path folder;

  private static JCas annotate(String text, String language, Object... parameters)
      throws Exception {
    JCas cas = JCasFactory.createText(text, language);
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(
            BreakIteratorSegmenter.class, BreakIteratorSegmenter.PARAM_LANGUAGE, "en"),
        createEngineDescription(SegmentationAnnotator.class, parameters));
    return cas;
  }

  private String toyModel(Path file, String... words) {
    SegmenterTrainer trainer =
        new SegmenterTrainer()
            .parameter("profile", "none")
            .parameter("method", "tang")
            .parameter("threshold", "1");
    Arrays.stream(words).forEach(word -> trainer.word(word, 1));
    trainer.train(file);
    return file.toString();
  }

  @Test
  void morphsSurviveStockXmiAtTheRightOffsetsAfterEmojiAndAccents() throws Exception {
    Path text =
        Files.writeString(folder.resolve("in.txt"), "😀👍🏽 Cafe\u0301s stopped nai\u0308ve dogs.");
    Path out = folder.resolve("out");
    SimplePipeline.runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            text.toString(),
            TextReader.PARAM_LANGUAGE,
            "en"),
        createEngineDescription(BreakIteratorSegmenter.class),
        createEngineDescription(SegmentationAnnotator.class),
        createEngineDescription(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, out.toString()));

    JCas cas =
        SimplePipeline.iteratePipeline(
                createReaderDescription(
                    XmiReader.class,
                    XmiReader.PARAM_SOURCE_LOCATION,
                    out.resolve("in.txt.xmi").toString()))
            .iterator()
            .next();

    assertThat(JCasUtil.select(cas, Morph.class))
        .extracting(
            morph ->
                morph.getBegin()
                    + "-"
                    + morph.getEnd()
                    + " "
                    + morph.getCoveredText()
                    + " "
                    + morph.getLexicalForm()
                    + " "
                    + morph.getKind())
        .containsExactly(
            "7-12 Cafe\u0301 café root",
            "12-13 s s inflectional",
            "14-19 stopp stop root",
            "19-21 ed ed inflectional",
            "22-28 nai\u0308ve naïve root",
            "29-32 dog dog root",
            "32-33 s s inflectional");
    Reading stopped =
        JCasUtil.selectAt(cas, Reading.class, 14, 21).stream()
            .filter(reading -> reading.getRank() == 0)
            .findFirst()
            .orElseThrow();
    assertThat(stopped.getToken().getCoveredText()).isEqualTo("stopped");
    assertThat(stopped.getNotation()).isEqualTo("stop+ed");
    assertThat(stopped.getModel()).isEqualTo("en");
    assertThat(stopped.getMorphs(1).getBegin()).isEqualTo(19);
  }

  @Test
  void fillsDkprosStemsAndCompounds() throws Exception {
    JCas cas = annotate("Unhappiest lighthouse-lamps", "en-GB");

    assertThat(JCasUtil.select(cas, Token.class))
        .extracting(Token::getStemValue)
        .containsExactly("unhappy", "lighthouse-lamp");
    assertThat(
            JCasUtil.selectSingle(cas, Compound.class)
                .getSplitsWithoutMorpheme(Compound.CompoundSplitLevel.ALL))
        .hasSize(3);
    assertThat(JCasUtil.select(cas, Split.class))
        .extracting(split -> split.getCoveredText() + " " + split.getType().getShortName())
        .containsExactly(
            "light CompoundPart", "house CompoundPart", "- LinkingMorpheme", "lamps CompoundPart");
  }

  @Test
  void aSecondRunAddsNothing() throws Exception {
    JCas cas = annotate("dogs", "en");

    createEngine(SegmentationAnnotator.class).process(cas);

    assertThat(JCasUtil.select(cas, Morph.class)).hasSize(2);
  }

  @Test
  void theLanguageParameterOverridesTheDocuments() throws Exception {
    assertThat(
            JCasUtil.select(
                annotate("dogs", "de", SegmentationAnnotator.PARAM_LANGUAGE, "en"), Morph.class))
        .hasSize(2);
    assertThatThrownBy(() -> annotate("Hunde", "de"))
        .rootCause()
        .hasMessageContaining("no segmenter is bundled for the language 'de'");
    assertThatThrownBy(() -> annotate("dogs", null))
        .rootCause()
        .hasMessageContaining("has no language");
  }

  @Test
  void aModelLoadsFromAPathAUriOrAJar() throws Exception {
    Path file = folder.resolve("my model.mwm");
    toyModel(file, "talo", "talossa", "auto", "autossa");
    Path jar = folder.resolve("models.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("my/fi.mwm"));
      Files.copy(file, out);
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      for (String location :
          List.of(file.toString(), file.toUri().toString(), "classpath:/my/fi.mwm")) {
        JCas cas = annotate("talossa", "fi", SegmentationAnnotator.PARAM_MODEL_LOCATION, location);
        assertThat(JCasUtil.toText(JCasUtil.select(cas, Morph.class)))
            .containsExactly("talo", "ssa");
      }
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void enginesShareOneModelUntilItsFileChanges() {
    String file = toyModel(folder.resolve("toy.mwm"), "talo");
    Segmenter first = SharedModels.load(file, Segmenter.class);

    assertThat(SharedModels.load(file, Segmenter.class)).isSameAs(first);
    toyModel(folder.resolve("toy.mwm"), "talo", "auto");
    assertThat(SharedModels.load(file, Segmenter.class)).isNotSameAs(first);
  }

  @Test
  void theGeneratedDescriptorDeclaresParametersAndTypes() throws Exception {
    AnalysisEngineDescription description =
        UIMAFramework.getXMLParser()
            .parseAnalysisEngineDescription(
                new XMLInputSource(
                    SegmentationAnnotator.class.getResource("SegmentationAnnotator.xml")));

    var metadata = description.getAnalysisEngineMetaData();
    assertThat(metadata.getConfigurationParameterDeclarations().getConfigurationParameters())
        .allSatisfy(parameter -> assertThat(parameter.getDescription()).startsWith("Use "))
        .extracting(parameter -> parameter.getName())
        .containsExactlyInAnyOrder("language", "modelLocation");
    assertThat(metadata.getCapabilities()[0].getOutputs())
        .extracting(type -> type.getName())
        .contains(Morph.class.getName());
  }
}
