package org.morphwerk.annotators;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.morphwerk.type.Morph;
import org.morphwerk.type.Reading;
import org.morphwerk.type.WordNode;

class MultiTapeAnnotatorTest {
  @Test
  void theDocumentsLanguagePicksTheModelAndTheTreeSurvivesXmi() throws Exception {
    String word = "ܘܟ\u0741\u0733ܬ\u0742\u0736ܒ";
    JCas cas = JCasFactory.createText("« " + word, "syc");
    new Token(cas, 2, 2 + word.length()).addToIndexes();
    createEngine(MultiTapeAnnotator.class).process(cas);
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas.getCas(), xmi);
    JCas copy = JCasFactory.createJCas();
    XmiCasDeserializer.deserialize(new ByteArrayInputStream(xmi.toByteArray()), copy.getCas());

    Token token = JCasUtil.selectSingle(copy, Token.class);
    assertThat(token.getLemmaValue()).isEqualTo("ܟܬܒ");
    assertThat(token.getStemValue()).isEqualTo(word);
    Reading reading = JCasUtil.selectSingle(copy, Reading.class);
    Morph root = reading.getMorphs(2);
    assertThat(root.getKind() + " " + root.getCoveredText()).isEqualTo("root ܟ\u0741");
    assertThat(root.getFurtherSpans())
        .extracting(Annotation::getCoveredText)
        .containsExactly("ܬ\u0742", "ܒ");
    WordNode conjunction = reading.getTree().getChildren(0);
    assertThat(conjunction.getMorph()).isSameAs(reading.getMorphs(0));
    assertThat(conjunction.getFeatures()).isEqualTo("Conj=Yes");
  }
}
