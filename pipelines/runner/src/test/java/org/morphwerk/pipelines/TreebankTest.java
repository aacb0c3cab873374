package org.morphwerk.pipelines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.core.Source;
import org.morphwerk.core.text.Document;

class TreebankTest {
  static final String TREEBANK =
      """
      # newdoc id = made-up
      # sent_id = first
      # text = Geh zum Haus!
      1 Geh gehen VERB VVIMP Mood=Imp|Number=Sing 0 root 0:root _
      2-3 zum _ _ _ _ _ _ _ _
      2 zu zu ADP APPR _ 4 case 4:case _
      3 dem der DET ART Case=Dat|Definite=Def|Number[psor]=Sing 4 det 4:det _
      4 Haus Haus NOUN NN Case=Dat 1 obl 1:obl:zu|4.1:nsubj SpaceAfter=No|Gloss=house
      4.1 _ _ _ _ _ _ _ 1:conj _
      5 ! ! PUNCT $. _ 1 punct 1:punct _

      # sent_id = second
      1 Dogs _ _ _ _ _ _ _ _
      2-3 didn't _ _ _ _ _ _ _ _
      2 did _ _ VBD _ _ _ _ _
      3 n't _ _ _ _ _ _ _ _
      4-5 gonna _ _ _ _ _ _ _ _
      4 going _ _ _ _ _ _ _ _
      5 to _ _ _ _ _ _ _ _
      6-7 onna _ _ _ _ _ _ _ _
      6 on _ ADP _ _ _ _ _ _
      7 a _ DET _ _ _ _ _ _
      8 walk _ _ _ Number=Sing _ _ _ _

      # the end
      """
          .lines()
          .map(line -> line.startsWith("#") ? line : line.replace(' ', '\t'))
          .collect(Collectors.joining("\n", "", "\n"));

  private static JCas throughXmi(String components) throws Exception {
    try (Pipeline pipeline = PipelineTest.read("components: [" + components + "]").build()) {
      String xmi =
          PipelineTest.write(pipeline, "xmi", TextInput.of(Source.of("a.conllu", TREEBANK)));
      JCas cas = JCasFactory.createJCas();
      XmiCasDeserializer.deserialize(new ByteArrayInputStream(xmi.getBytes(UTF_8)), cas.getCas());
      return cas;
    }
  }

  @Test
  void aMultiwordTokenKeepsItsOwnSpelling() throws Exception {
    JCas cas = throughXmi("tokenizer");
    assertThat(cas.getDocumentText()).startsWith("Geh zum Haus!\nDogs didn't gonna onna walk");
    assertThat(JCasUtil.select(cas, SurfaceForm.class))
        .extracting(SurfaceForm::getValue)
        .containsExactly("zum", "didn't", "gonna", "onna");
    assertThat(JCasUtil.select(cas, Token.class))
        .extracting(Token::getId, Token::getText, Token::getCoveredText)
        .contains(
            tuple("2", "zu", "zum"),
            tuple("3", "dem", "zum"),
            tuple("2", "did", "did"),
            tuple("3", "n't", "n't"));
  }

  @Test
  void idsFieldsOfFeaturesAndDependenciesAreInDkprosTypes() throws Exception {
    JCas cas = throughXmi("tokenizer");
    assertThat(JCasUtil.select(cas, Sentence.class))
        .extracting(Sentence::getId)
        .containsExactly("first", "second");
    Token article = JCasUtil.selectByIndex(cas, Token.class, 2);
    assertThat(article.getMorph().getCase() + " " + article.getMorph().getDefiniteness())
        .isEqualTo("Dat Def");
    assertThat(article.getPos().getCoarseValue() + " " + article.getPosValue())
        .isEqualTo("DET ART");
    assertThat(JCasUtil.select(cas, Dependency.class))
        .extracting(
            edge ->
                String.join(
                    " ",
                    edge.getFlavor(),
                    edge.getDependent().getText(),
                    edge.getDependencyType(),
                    edge.getGovernor().getText()))
        .hasSize(10)
        .contains("basic Geh root Geh", "basic dem det Haus", "enhanced Haus obl:zu Geh");
  }

  @Test
  void everyLineComesBackFromXmi() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OutputFormats.named("conllu").write(CasBridge.read(throughXmi("tokenizer")), out);
    assertThat(out.toString(UTF_8).replace("\tUnknown=Yes", "\t_").replace("|Unknown=Yes", ""))
        .isEqualTo(TREEBANK);
  }

  @Test
  void theWordsOfAMultiwordTokenAreAnalysedAndWrittenUnderARange() throws Exception {
    Document treebank = CasBridge.read(throughXmi("tokenizer, allomorph"));
    treebank.sentences().forEach(sentence -> sentence.setTreebankLines(List.of()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OutputFormats.named("conllu").write(treebank, out);
    assertThat(out.toString(UTF_8))
        .contains("4-5\tgonna\t_\t_\t_\t_\t_\t_\t_\t_\n4\tgoing\tgo\t", "MSeg=go-ing\n5\tto\t");
  }
}
