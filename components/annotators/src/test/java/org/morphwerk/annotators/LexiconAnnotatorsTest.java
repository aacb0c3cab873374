package org.morphwerk.annotators;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_VERB;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.allomorph.LexiconCompiler;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Reading;

class LexiconAnnotatorsTest {
  @TempDir private Path folder;

  static JCas sentence(String text) throws UIMAException {
    JCas cas = JCasFactory.createText(text, "en");
    new Sentence(cas, 0, text.length()).addToIndexes();
    Pattern.compile("\\S+")
        .matcher(text)
        .results()
        .forEach(word -> new Token(cas, word.start(), word.end()).addToIndexes());
    return cas;
  }

  static void tag(Token token, @Nullable String coarse, @Nullable String tag) {
    POS pos = new POS(token.getJCas(), token.getBegin(), token.getEnd());
    pos.setCoarseValue(coarse);
    pos.setPosValue(tag != null ? tag : coarse);
    pos.addToIndexes();
    token.setPos(pos);
  }

  static List<Token> tokens(JCas cas) {
    return List.copyOf(JCasUtil.select(cas, Token.class));
  }

  @Test
  void theDocumentsLanguagePicksTheModelWhichFillsDkprosTypes() throws UIMAException {
    JCas cas = sentence("Wolves stood near Chicago");

    createEngine(AllomorphAnnotator.class).process(cas);

    assertThat(tokens(cas))
        .extracting(Token::getLemmaValue)
        .containsExactly("wolf", "stand", "near", "Chicago");
    assertThat(tokens(cas).get(0).getMorph().getNumber()).isEqualTo("Plur");
    assertThat(tokens(cas).get(1).getPos()).isInstanceOf(POS_VERB.class);
    assertThat(JCasUtil.selectCovered(Morph.class, tokens(cas).get(0)))
        .extracting(Morph::getCoveredText, Morph::getMorphTag)
        .containsExactly(tuple("Wolv", null), tuple("es", "PL"));
  }

  @Test
  void aTaggersWordSteersTheChoiceAndStays() throws UIMAException {
    JCas cas = sentence("marketing marketing saw saw");
    tag(tokens(cas).get(0), "VERB", null);
    tag(tokens(cas).get(1), "NOUN", null);
    tag(tokens(cas).get(2), null, "VBD");
    tag(tokens(cas).get(3), "VERB", "VB");

    createEngine(AllomorphAnnotator.class).process(cas);

    assertThat(tokens(cas))
        .extracting(Token::getLemmaValue, Token::getPosValue)
        .containsExactly(
            tuple("market", "VERB"),
            tuple("marketing", "NOUN"),
            tuple("see", "VBD"),
            tuple("saw", "VB"));
  }

  @Test
  void aUserDictionaryIsForItsEngineAlone() throws Exception {
    Path words = Files.writeString(folder.resolve("my.tsv"), "smeep like sleep");
    JCas with = sentence("smept");
    JCas without = sentence("smept");

    createEngine(
            AllomorphAnnotator.class,
            AllomorphAnnotator.PARAM_USER_DICTIONARY_LOCATION,
            words.toString())
        .process(with);
    createEngine(AllomorphAnnotator.class).process(without);

    assertThat(JCasUtil.select(with, Reading.class))
        .extracting(Reading::getLemma, Reading::getGuessed)
        .containsOnly(tuple("smeep", false));
    assertThat(JCasUtil.select(without, Reading.class))
        .extracting(Reading::getGuessed)
        .containsOnly(true);
  }

  @Test
  void aBadDictionaryFailsBeforeAnyText() throws IOException {
    Path words = Files.writeString(folder.resolve("my.tsv"), "smeep like slep");

    assertThatThrownBy(
            () ->
                createEngine(
                    AllomorphAnnotator.class,
                    AllomorphAnnotator.PARAM_LANGUAGE,
                    "en",
                    AllomorphAnnotator.PARAM_USER_DICTIONARY_LOCATION,
                    words.toString()))
        .rootCause()
        .hasMessageContaining("my.tsv:1: error");
  }

  @Test
  void theSegmenterCutsTheStemsThatTheLexiconLacksButNoNames() throws UIMAException {
    JCas cas = sentence("the zorpishnesses of Zorbingness");

    createEngine(AllomorphAnnotator.class).process(cas);
    createEngine(SegmentationAnnotator.class).process(cas);

    assertThat(JCasUtil.select(cas, Morph.class))
        .extracting(Morph::getCoveredText)
        .containsExactly("the", "zorpish", "ness", "es", "of", "Zorbingness");
    assertThat(tokens(cas).get(1).getLemmaValue()).isEqualTo("zorpishness");
    assertThat(JCasUtil.selectCovered(Reading.class, tokens(cas).get(1)))
        .filteredOn(reading -> reading.getRank() == 0)
        .singleElement()
        .returns(3, reading -> reading.getMorphs().size());
  }

  @Test
  void inflectionRulesAnnotateWithoutAnyWordList() throws UIMAException {
    Path model = folder.resolve("tl.mwm");
    new LexiconCompiler()
        .source(
            Path.of(System.getProperty("morphwerk.root"), "examples/inflection/infixation.infl"))
        .compile(model);
    JCas cas = sentence("Sumulat");

    createEngine(
            InflectionAnnotator.class, InflectionAnnotator.PARAM_MODEL_LOCATION, model.toString())
        .process(cas);

    assertThat(tokens(cas).get(0).getMorph().getVoice()).isEqualTo("Act");
    assertThat(JCasUtil.select(cas, Morph.class))
        .filteredOn(morph -> morph.getKind().equals("root"))
        .singleElement()
        .returns("ulat", root -> root.getFurtherSpans(0).getCoveredText());
  }
}
