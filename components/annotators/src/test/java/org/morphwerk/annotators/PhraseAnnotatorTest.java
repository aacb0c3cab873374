package org.morphwerk.annotators;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Phrase;
import org.morphwerk.type.Reading;

class PhraseAnnotatorTest {
  private static JCas parsed(JCas cas) throws UIMAException {
    createEngine(AllomorphAnnotator.class).process(cas);
    createEngine(PhraseAnnotator.class).process(cas);
    return cas;
  }

  @Test
  void makesChunksAndATreeWithHeads() throws UIMAException {
    JCas cas = parsed(LexiconAnnotatorsTest.sentence("The old dogs slept in the barn ."));
    createEngine(PhraseAnnotator.class).process(cas);

    assertThat(JCasUtil.select(cas, Chunk.class))
        .extracting(
            chunk -> chunk.getType().getShortName(), Chunk::getChunkValue, Chunk::getCoveredText)
        .containsExactly(
            tuple("NC", "NP", "The old dogs"),
            tuple("VC", "VP", "slept"),
            tuple("PC", "PP", "in"),
            tuple("NC", "NP", "the barn"));
    Phrase subject = (Phrase) JCasUtil.selectByIndex(cas, Token.class, 0).getParent();
    assertThat(subject)
        .returns("Number=Plur", Phrase::getFeatures)
        .returns("determined", Phrase::getPattern)
        .returns("dogs", phrase -> phrase.getHead().getCoveredText());
    assertThat(JCasUtil.select(cas, Phrase.class))
        .filteredOn(phrase -> phrase.getParent() == null)
        .singleElement()
        .returns("ROOT", Phrase::getConstituentType)
        .returns(cas.getDocumentText(), Phrase::getCoveredText)
        .returns(subject.getParent(), Phrase::getHead);
  }

  @Test
  void withNoTaggerTheParseChoosesTheReadingAndAllThatFollowsFromIt() throws UIMAException {
    JCas cas = parsed(LexiconAnnotatorsTest.sentence("the leaves"));

    Token leaves = JCasUtil.selectByIndex(cas, Token.class, 1);
    assertThat(leaves)
        .returns("leaf", Token::getLemmaValue)
        .returns("NOUN", Token::getPosValue)
        .returns("Number=Plur", token -> token.getMorph().getValue());
    assertThat(JCasUtil.selectCovered(Morph.class, leaves))
        .extracting(Morph::getLexicalForm)
        .containsExactly("leaf", "es");
    assertThat(JCasUtil.selectCovered(Lemma.class, leaves)).hasSize(1);
    assertThat(JCasUtil.selectCovered(POS.class, leaves)).hasSize(1);
    assertThat(JCasUtil.selectCovered(Reading.class, leaves))
        .extracting(Reading::getRank, Reading::getLemma)
        .containsExactly(tuple(0, "leaf"), tuple(1, "leave"), tuple(2, "leave"));
  }

  @Test
  void aTaggersWordNarrowsTheReadingsAndStays() throws UIMAException {
    JCas cas = LexiconAnnotatorsTest.sentence("the leaves");
    Token leaves = JCasUtil.selectByIndex(cas, Token.class, 1);
    LexiconAnnotatorsTest.tag(leaves, null, "VBZ");

    assertThat(JCasUtil.select(parsed(cas), Chunk.class))
        .extracting(Chunk::getChunkValue)
        .containsExactly("NP", "VP");
    assertThat(leaves).returns("leave", Token::getLemmaValue).returns("VBZ", Token::getPosValue);
  }

  @Test
  void anotherChunkersChunksStayAlone() throws UIMAException {
    JCas cas = LexiconAnnotatorsTest.sentence("The dogs barked");
    new Chunk(cas, 0, 8).addToIndexes();

    assertThat(JCasUtil.toText(JCasUtil.select(parsed(cas), Chunk.class)))
        .containsExactly("The dogs", "barked");
  }

  @Test
  void anEmptyDocumentNeedsNoLanguageAndAnyOtherSaysWhatItLacks() throws UIMAException {
    JCas cas = parsed(JCasFactory.createText(""));
    assertThat(JCasUtil.select(cas, Phrase.class)).isEmpty();

    JCas other = LexiconAnnotatorsTest.sentence("dogs");
    other.setDocumentLanguage("xx");
    assertThatThrownBy(() -> parsed(other))
        .hasMessageContaining("is bundled for the language 'xx'");
  }
}
