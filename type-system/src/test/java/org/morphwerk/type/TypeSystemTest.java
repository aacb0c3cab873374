package org.morphwerk.type;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class TypeSystemTest {
  @Test
  void codeWrittenForDkproTypesFindsOurs() throws Exception {
    JCas cas = JCasFactory.createText("old dogs", "en");
    Morph morph = new Morph(cas, 4, 7);
    morph.addToIndexes();
    Phrase phrase = new Phrase(cas, 0, 8);
    phrase.addToIndexes();

    assertThat(JCasUtil.select(cas, Morpheme.class)).containsExactly(morph);
    assertThat(JCasUtil.select(cas, Constituent.class)).containsExactly(phrase);
  }
}
