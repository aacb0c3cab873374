package org.morphwerk.annotators;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_VERB;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.twolevel.GrammarCompiler;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Reading;

class TwoLevelAnnotatorTest {
  @TempDir Path folder;

  private AnalysisEngine engine;

  @BeforeEach
  void compileTheExample() throws Exception {
    Path example = Path.of(System.getProperty("morphwerk.root"), "examples", "english");
    Path names =
        Files.writeString(
            folder.resolve("names.lexc"),
            "Multichar_Symbols +PROPN\nLEXICON Root\nHope+PROPN:Hope # ;");
    Path model = folder.resolve("english.mwm");
    new GrammarCompiler()
        .source(example.resolve("english.lexc"))
        .source(names)
        .source(example.resolve("english.twol"))
        .compile(model);
    engine =
        createEngine(
            TwoLevelAnnotator.class, TwoLevelAnnotator.PARAM_MODEL_LOCATION, model.toString());
  }

  private static JCas tokens(String text) throws Exception {
    JCas cas = JCasFactory.createText(text, "en");
    createEngine(BreakIteratorSegmenter.class).process(cas);
    return cas;
  }

  private static List<String> readings(JCas cas, int token) {
    return JCasUtil.selectCovered(Reading.class, JCasUtil.selectByIndex(cas, Token.class, token))
        .stream()
        .sorted(Comparator.comparingInt(Reading::getRank))
        .map(Reading::getPos)
        .toList();
  }

  @Test
  void theBestReadingFillsDkprosTypes() throws Exception {
    JCas cas = tokens("😀 hopes CITIES");

    engine.process(cas);

    Token hopes = JCasUtil.selectByIndex(cas, Token.class, 1);
    assertThat(readings(cas, 1)).containsExactly("VERB", "NOUN");
    assertThat(hopes.getLemmaValue()).isEqualTo("hope");
    assertThat(hopes.getPos()).isInstanceOf(POS_VERB.class);
    assertThat(hopes.getMorph().getValue()).isEqualTo("Number=Sing|Person=3|Tense=Pres");
    assertThat(hopes.getMorph().getTense()).isEqualTo("Pres");
    assertThat(JCasUtil.select(cas, Morph.class))
        .extracting(
            morph -> morph.getBegin() + morph.getCoveredText() + "/" + morph.getLexicalForm())
        .containsExactly("3hope/hope", "7s/s", "9CITI/city", "13ES/s");
  }

  @Test
  void aCapitalCountsBothWaysOnlyAtTheStartOfASentence() throws Exception {
    JCas cas = tokens("\"Hope walked Hope Boxes. Hope");

    engine.process(cas);

    assertThat(readings(cas, 1)).containsExactly("VERB", "PROPN", "NOUN");
    assertThat(readings(cas, 3)).containsExactly("PROPN");
    assertThat(readings(cas, 4)).containsExactly("NOUN");
    assertThat(readings(cas, 6)).isEqualTo(readings(cas, 1));
  }

  @Test
  void aPartOfSpeechSteersTheChoiceAndStays() throws Exception {
    JCas cas = tokens("hopes");
    Token token = JCasUtil.selectSingle(cas, Token.class);
    POS given = new POS_NOUN(cas, 0, 5);
    given.setPosValue("NNS");
    token.setPos(given);

    engine.process(cas);

    assertThat(readings(cas, 0)).containsExactly("NOUN", "VERB");
    assertThat(token.getPos()).isSameAs(given);
    assertThat(token.getMorph().getValue()).isEqualTo("Number=Plur");
  }
}
