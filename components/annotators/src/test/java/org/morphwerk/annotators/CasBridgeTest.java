package org.morphwerk.annotators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.WordStep;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Term;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;

class CasBridgeTest {
  private static final Reading VERB =
      Reading.builder("ktb<v>")
          .lemma("ktb")
          .pos("VERB")
          .features(Features.parse("Person=3"))
          .morphs(
              List.of(
                  new Morph(
                      "ktb",
                      "ktb",
                      MorphKind.ROOT,
                      List.of(new Span(0, 2), new Span(3, 4)),
                      List.of("V", "peal"))))
          .build();
  private static final Reading NOUN =
      Reading.builder("ktab<n>")
          .morphs(List.of(Morph.of("ktab", 0, 4, "ktab", MorphKind.ROOT)))
          .score(-2)
          .build();

  /** Returns a document whose last word is "ktab". */
  private static Document document(String text, Token... tokens) {
    Sentence sentence = new Sentence(text, List.of(tokens));
    Word last = sentence.words().get(sentence.words().size() - 1);
    last.setAnalysis(last.analysis().withReadings(List.of(VERB, NOUN), "toy"));
    return new Document("a text", "syc", text, List.of(sentence));
  }

  private static JCas written(Document document) throws Exception {
    JCas cas = JCasFactory.createJCas();
    CasBridge.write(document, cas);
    return cas;
  }

  @Test
  void keepsEveryReadingAndIndexesTheMorphsOfTheBest() throws Exception {
    JCas cas = written(document("w ktab", Token.of("w ktab", 2, 6)));
    assertThat(JCasUtil.select(cas, org.morphwerk.type.Reading.class))
        .extracting(
            one ->
                one.getRank()
                    + " "
                    + one.getLemma()
                    + " "
                    + one.getPos()
                    + " "
                    + one.getFeatures()
                    + " "
                    + one.getScore())
        .containsExactly("0 ktb VERB Person=3 0.0", "1 null null null -2.0");
    var indexed = JCasUtil.selectSingle(cas, org.morphwerk.type.Morph.class);
    assertThat(indexed.getCoveredText() + " " + indexed.getFurtherSpans(0).getCoveredText())
        .isEqualTo("kt b");
    assertThat(indexed.getMorphTag()).isEqualTo("V.peal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wktab", "uktab"})
  void aMultiwordTokenComesBackAsItWentIn(String text) throws Exception {
    Document document = document(text, Token.of(text, 0, 5, List.of("w", "ktab")));
    Sentence sentence = document.sentences().get(0);
    Word first = sentence.words().get(0);
    first.setAnalysis(
        first
            .analysis()
            .withGiven(
                Tags.NONE
                    .withLemma("wa")
                    .withPos("CCONJ")
                    .withXpos("C")
                    .withFeatures("Foreign=Yes")));
    sentence.setPhrases(
        List.of(
            new Phrase(
                "S",
                0,
                2,
                1,
                Features.NONE,
                "clause",
                List.of(new Phrase("VP", 1, 2, 1, VERB.features(), "verb", List.of())))));
    sentence.setChunks(List.of(new Chunk("VP", 1, 2)));
    sentence.addTerms(List.of(new Term("ktb", List.of("write"), 1, 5, true)));
    JCas cas = written(document);
    Document copy = CasBridge.read(cas);
    cas.reset();
    assertThat(copy).returns("a text", Document::name).returns("syc", Document::language);
    assertThat(copy.words())
        .extracting(Word::analysis)
        .containsExactly(first.analysis(), sentence.words().get(1).analysis());
    assertThat(copy.sentences())
        .singleElement()
        .returns(1, one -> one.tokens().size())
        .returns(sentence.phrases(), Sentence::phrases)
        .returns(sentence.chunks(), Sentence::chunks)
        .returns(sentence.terms(), Sentence::terms);
  }

  @Test
  void aStepOfTheUsersOwnRunsOnACasAndItsTagReplacesAFilledOne() throws Exception {
    JCas cas = written(document("ktab", Token.of("ktab", 0, 4)));
    CasBridge.apply(
        new WordStep() {
          @Override
          public Set<Layer> gives() {
            return Set.of(Layer.TAGS);
          }

          @Override
          public Analysis process(Analysis word, boolean startsSentence) {
            return word.withGiven(word.given().withPos("NOUN"));
          }
        },
        cas);
    assertThat(JCasUtil.selectSingle(cas, POS.class)).isInstanceOf(POS_NOUN.class);
    assertThat(CasBridge.read(cas).words().get(0).analysis().given())
        .isEqualTo(Tags.NONE.withPos("NOUN"));
  }

  @Test
  void aCasThatHasATextIsRefused() {
    assertThatThrownBy(
            () ->
                CasBridge.write(
                    document("ktab", Token.of("ktab", 0, 4)), JCasFactory.createText("other")))
        .hasMessageContaining("reset it first");
  }
}
