package org.morphwerk.annotators;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.morphwerk.annotators.LexiconAnnotatorsTest.sentence;
import static org.morphwerk.annotators.LexiconAnnotatorsTest.tag;
import static org.morphwerk.annotators.LexiconAnnotatorsTest.tokens;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.penntree.PennTreebankCombinedWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Reading;

/** What DKPro's users and its other components expect of an annotator. */
class DkproConventionsTest {
  private static JCas run(JCas cas, List<Class<? extends AnalysisComponent>> annotators)
      throws UIMAException {
    for (Class<? extends AnalysisComponent> annotator : annotators) {
      createEngine(annotator).process(cas);
    }
    return cas;
  }

  private static JCas analysed(JCas cas) throws UIMAException {
    return run(cas, List.of(AllomorphAnnotator.class));
  }

  @Test
  void oneLineGivesTheEnglishPipelineAndThePennWriterFindsItsTrees(@TempDir Path folder)
      throws Exception {
    JCas cas = JCasFactory.createText("The wolves slept in a barn. Oh!", "en");
    DocumentMetaData.create(cas).setDocumentId("wolves");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(EnglishAnnotator.class),
        createEngineDescription(
            PennTreebankCombinedWriter.class,
            PennTreebankCombinedWriter.PARAM_TARGET_LOCATION,
            folder.toString()));
    assertThat(Files.readString(folder.resolve("wolves.mrg")).replaceAll("\\s+", " "))
        .isEqualTo(
            "(ROOT (S (NP (DET The) (NOUN wolves)) (VP (VG (VERB slept)) (PP (P (ADP in)) (NP (DET"
                + " a) (NOUN barn))))) (PUNCT .)) (ROOT (INTJP (INTJ Oh)) (PUNCT !)) ");
    assertThat(JCasUtil.toText(JCasUtil.select(cas, NP.class)))
        .containsExactly("The wolves", "a barn");
    assertThat(JCasUtil.toText(JCasUtil.select(cas, ROOT.class)))
        .containsExactly("The wolves slept in a barn.", "Oh!");
    assertThat(JCasUtil.select(cas, TagsetDescription.class))
        .extracting(TagsetDescription::getLayer, TagsetDescription::getName)
        .contains(
            tuple(POS.class.getName(), "ud"), tuple(Constituent.class.getName(), "morphwerk"));
    assertThat(JCasUtil.select(cas, TagsetDescription.class))
        .flatExtracting(tagset -> tagset.getTags().stream().map(TagDescription::getName).toList())
        .contains("CCONJ", "NP", "inflectional");
  }

  @Test
  void itsPartsGiveWhatTheWholeGives() throws Exception {
    String text =
        Files.readString(Path.of(System.getProperty("morphwerk.root"), "examples/lighthouse.txt"));
    JCas parts =
        run(
            JCasFactory.createText(text, "en"),
            List.of(
                TokenizerAnnotator.class,
                TaggerAnnotator.class,
                AllomorphAnnotator.class,
                PhraseAnnotator.class,
                SegmentationAnnotator.class));
    JCas whole = run(JCasFactory.createText(text), List.of(EnglishAnnotator.class));
    assertThat(CasBridge.read(parts).words().stream().map(Word::analysis))
        .hasSizeGreaterThan(100)
        .containsExactlyElementsOf(
            CasBridge.read(whole).words().stream().map(Word::analysis).toList());
  }

  @Test
  void theTaggerRefusesAnotherLanguageWhichTheTokenizerTakes() throws Exception {
    JCas cas =
        run(JCasFactory.createText("Die Türen knarren.", "de"), List.of(TokenizerAnnotator.class));
    assertThat(JCasUtil.toText(tokens(cas))).containsExactly("Die", "Türen", "knarren", ".");
    assertThatThrownBy(() -> run(cas, List.of(TaggerAnnotator.class)))
        .hasMessageContaining("no tagger is bundled for the language 'de'");
  }

  @Test
  void aTokensTextIsAnalysedInPlaceOfItsCoveredText() throws Exception {
    JCas cas = sentence("wlvs");
    tokens(cas).get(0).setText("wolves");
    assertThat(tokens(analysed(cas)).get(0).getLemmaValue()).isEqualTo("wolf");
    assertThat(JCasUtil.select(cas, Morph.class))
        .extracting(
            Morph::getCoveredText, morph -> morph.getFormSpans().get(0), Morph::getLexicalForm)
        .containsExactly(tuple("wlvs", 0, "wolf"), tuple("wlvs", 4, "es"));
  }

  @ParameterizedTest
  @CsvSource({"Tense=Past,,see", "Tense=Pres,,saw", "V.Prt,Past,see", ",Pres,saw"})
  void givenFeaturesSteerTheChoiceAndStay(String value, String tense, String lemma)
      throws Exception {
    JCas cas = sentence("saw");
    Token token = tokens(cas).get(0);
    tag(token, "VERB", null);
    MorphologicalFeatures given = new MorphologicalFeatures(cas, 0, 3);
    given.setValue(value);
    given.setTense(tense);
    token.setMorph(given);
    analysed(cas);
    assertThat(token).returns(lemma, Token::getLemmaValue).returns(given, Token::getMorph);
    assertThat(given.getValue()).isEqualTo(value);
  }

  @Test
  void everyPartOfSpeechGetsAValidCoarseValue() throws Exception {
    JCas cas = sentence("dogs and cats didn't");
    List<Token> tokens = tokens(cas);
    tag(tokens.get(0), null, "NNS");
    tokens.get(1).setPos(new POS_CONJ(cas, 5, 8));
    tokens.get(1).getPos().setCoarseValue("CONJ");
    tag(tokens.get(2), null, "NOUN");
    tag(tokens.get(3), null, "AUX+PART");
    assertThat(tokens(analysed(cas)))
        .extracting(token -> token.getPos().getCoarseValue(), Token::getPosValue)
        .containsExactly(
            tuple("NOUN", "NNS"),
            tuple("CCONJ", null),
            tuple("NOUN", "NOUN"),
            tuple("AUX", "AUX+PART"));
    assertThat(CasBridge.read(cas).words().get(0).analysis().given())
        .as("the filled value is not a given one")
        .isEqualTo(Tags.NONE.withXpos("NNS"));
  }

  @Test
  void anOrderThatCannotWorkIsRefused() {
    assertThatThrownBy(
            () ->
                run(
                    sentence("dogs"),
                    List.of(SegmentationAnnotator.class, AllomorphAnnotator.class)))
        .hasMessageContaining("AllomorphAnnotator must come before a segmenter");
    assertThatThrownBy(() -> run(sentence("dogs"), List.of(PhraseAnnotator.class)))
        .hasMessageContaining("put a tagger or an analyser before it");
    assertThatThrownBy(() -> analysed(JCasFactory.createText("dogs", "en")))
        .hasMessageContaining("put a tokenizer before it");
  }

  @Test
  void aPipelineMayRunAgainOnItsOwnOutput() throws Exception {
    JCas cas =
        run(JCasFactory.createText("The zorpishnesses leave."), List.of(EnglishAnnotator.class));
    int annotations = cas.getAnnotationIndex().size();
    assertThat(run(cas, List.of(EnglishAnnotator.class)).getAnnotationIndex().size())
        .isEqualTo(annotations);
  }

  @Test
  void aSecondAnalyserTakesTheWordsThatTheFirstLacks() throws Exception {
    JCas cas = sentence("netkatbun wolves");
    createEngine(AnalyzerAnnotator.class, AnalyzerAnnotator.PARAM_MODEL_LOCATION, "syc-latin")
        .process(cas);
    createEngine(AnalyzerAnnotator.class).process(cas);
    assertThat(
            JCasUtil.select(cas, Reading.class).stream()
                .map(one -> one.getCoveredText() + " " + one.getModel())
                .distinct())
        .containsExactly("netkatbun syc-latin", "wolves en");
  }

  static Stream<Class<? extends AnalysisComponent>> annotators() {
    return Stream.of(AllomorphAnnotator.class, SegmentationAnnotator.class, EnglishAnnotator.class);
  }

  @ParameterizedTest
  @MethodSource("annotators")
  void eightThreadsMayFirstUseOneEngineAtOnce(Class<? extends AnalysisComponent> annotator)
      throws Exception {
    AnalysisEngine engine = createEngine(annotator);
    // UIMA's own first call is not safe for threads. An empty text leaves our steps unmade.
    engine.process(JCasFactory.createText(""));
    CyclicBarrier start = new CyclicBarrier(8);
    List<Callable<List<String>>> work = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      JCas cas = sentence("The wolves were unhappier");
      cas.setDocumentLanguage(i % 2 == 0 ? "en" : "en-GB");
      work.add(
          () -> {
            start.await();
            engine.process(cas);
            return JCasUtil.toText(JCasUtil.selectCovered(Morph.class, tokens(cas).get(3)));
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<List<String>>> results = threads.invokeAll(work);
    threads.shutdown();
    for (Future<List<String>> result : results) {
      assertThat(result.get()).containsExactly("un", "happi", "er");
    }
  }
}
