package org.morphwerk.cli.internal;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.annotators.TaggerAnnotator;
import org.morphwerk.annotators.TokenizerAnnotator;
import org.morphwerk.type.TagChoice;

/** Trains a tagger with a dictionary, and uses it in each command that takes one. */
class TaggerCommandsTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");
  private static final Path DEV = EXAMPLES.resolve("tagger/german-dev.conllu");

  @TempDir static Path folder;
  private static Path model;
  private static Run training;

  @BeforeAll
  static void train() throws IOException {
    model = folder.resolve("german.mwm");
    Path dictionary = Files.copy(EXAMPLES.resolve("hunspell/de.dic"), folder.resolve("de.dic"));
    Files.copy(EXAMPLES.resolve("hunspell/de.aff"), folder.resolve("de.aff"));
    training =
        Run.of(
            "train",
            "tagger",
            "--gold",
            EXAMPLES.resolve("tagger/german-train.conllu"),
            "--dev",
            DEV,
            "--model",
            dictionary,
            "-o",
            model);
    // The dictionary travels inside the model.
    Files.delete(dictionary);
  }

  private static String analyze(String input, Object... options) {
    return Run.withInput(
            input,
            Stream.concat(Stream.of("analyze", "--model", model), Stream.of(options)).toArray())
        .done();
  }

  @Test
  void trainingShowsProgressAndScoresOnStandardError() {
    assertThat(training.done()).isEmpty();
    assertThat(training.err())
        .contains("learning tags: 100%", "has no XPOS", "from 244 words")
        .containsPattern("ud/words +100.00");
  }

  @Test
  void rawTextGetsParagraphsSpacesWordsTagsAndMorphs() {
    assertThat(
            analyze(
                    "Die Katze geht zur Haustür.  Dr. Weber\nwartet.\r\n\r\nIm Haus",
                    "--to",
                    "conllu")
                .replace('\t', ' '))
        .containsSubsequence(
            "# newpar\n",
            "4-5 zur _ _ _ _ _ _ _ _\n4 zu zu ADP",
            "6 Haustür Haustür NOUN _ Case=Dat|Gender=Fem|Number=Sing _ _ _"
                + " MGloss=Haus-Tür|MSeg=Haus-tür|SpaceAfter=No\n",
            "SpacesAfter=\\s\\s\n\n# sent_id",
            "# text = Dr. Weber wartet.\n",
            "SpacesAfter=\\n\n",
            "SpacesAfter=\\r\\n\\r\\n\n\n# newpar\n",
            "1 In in ADP")
        .doesNotContain("Unknown");
  }

  @Test
  void decomposedTextGivesTheSameConllu() {
    String text = "Er öffnet die Türen der Häuser.";
    assertThat(analyze(Normalizer.normalize(text, Normalizer.Form.NFD), "--to", "conllu"))
        .isEqualTo(analyze(text, "--to", "conllu"));
  }

  @Test
  void theLaterPartOfABrokenWordStaysBlank() {
    String part = "2\tTür\t_\tX\t_\t_\t1\tgoeswith\t_\t_\n";
    assertThat(
            analyze(
                "1\tHaus\t_\t_\t_\t_\t0\troot\t_\t_\n" + part,
                "--from",
                "conllu",
                "--to",
                "conllu"))
        .contains(part);
  }

  @Test
  void paragraphsDoNotDependOnWhereBatchesAreCut() {
    String sentence = "Die Katze wartet im Garten. ";
    String out =
        analyze((sentence + "\n\n\n ").repeat(1000) + sentence.repeat(5000), "--to", "conllu");
    assertThat(out.lines().filter("# newpar"::equals)).hasSize(1001);
    assertThat(out.lines().filter(line -> line.contains("SpacesAfter")))
        .hasSize(1000)
        .allMatch(line -> line.endsWith("=\\s\\n\\n\\n\\s"));
  }

  @Test
  void aTreebankKeepsItsWordsAndHasItsBlanksFilled() {
    String rest = "\t_\t_\t_\t_\t_\t_\n";
    assertThat(
            analyze(
                "# a comment\n1\tzum\t_\tADP" + rest + "2\tTüren\town\t_" + rest,
                "--from",
                "conllu",
                "--to",
                "conllu"))
        .startsWith("# a comment\n1\tzum\t")
        .contains("\tADP\t_\t_\t", "2\tTüren\town\tNOUN\t_\tCase=");
  }

  @Test
  void jsonHasTheConfidenceAndTheRankedReadings() throws IOException {
    JsonNode word =
        new ObjectMapper()
            .readTree(analyze("Er malt die Haustüren.", "--to", "jsonl"))
            .at("/tokens/3");
    assertThat(word.get("confidence").asDouble()).isBetween(0.3, 1.0);
    assertThat(word.get("features").asText()).contains("Number=Plur");
    assertThat(word.at("/readings/0/lemma").asText())
        .isEqualTo(word.get("lemma").asText())
        .isEqualTo("Haustür");
  }

  @Test
  void phrasesAndTermCandidatesUseTheTags() throws IOException {
    Path phrases = folder.resolve("phrases.mwm");
    Run.of(
            "compile",
            EXAMPLES.resolve("phrases/german.infl"),
            EXAMPLES.resolve("phrases/german.phrases"),
            "-o",
            phrases)
        .done();
    assertThat(analyze("Die Katze sieht den Hund.", "--model", phrases))
        .contains("[NP Die Katze]", "[NP den Hund]");
    Path pipeline =
        Files.writeString(
            folder.resolve("terms.yaml"),
            "components: [tokenizer: {modelLocation: german.mwm}, tagger: {modelLocation:"
                + " german.mwm}, phrases: {modelLocation: phrases.mwm}]");
    Path text =
        Files.writeString(
            folder.resolve("text.txt"), "Die Katze sieht die Kinder. Das Kind wartet.");
    assertThat(Run.of("terms", "--extract", "--pipeline", pipeline, text).done())
        .containsPattern("(?im)^Kind\\t\\t2\\t");
  }

  @Test
  void explainShowsTheCandidatesAndWhatDecided() {
    assertThat(Run.of("explain", "--model", model, "Er malt die Haustüren").done())
        .containsSubsequence(
            "die  (",
            "tag",
            "%  DET Case=Acc",
            "%  DET",
            "why",
            "the words beside it",
            "Haustüren  (not in the treebank)",
            "Haustür  (from a reading",
            "Haustür[Haus+Tür]+noun+pl");
  }

  @Test
  void termsAreCheckedWithIt() throws IOException {
    Path glossary =
        Files.writeString(folder.resolve("glossary.tsv"), "en\tde\nflower\tBlume\nchild\tKind\n");
    Path text =
        Files.writeString(
            folder.resolve("text.en-de.tsv"),
            "The children buy flowers.\tDie Kinder kaufen die Milch.\n");
    assertThat(Run.of("terms", "--glossary", glossary, "--target-model", model, text).out())
        .containsPattern("child\tKind\tfound")
        .containsPattern("flower\tBlume\tmissing");
  }

  @Test
  void anExperimentScoresModelsAndPipelinesFromTextOrWords() throws IOException {
    Files.writeString(
        folder.resolve("p.yaml"), "components: [tokenizer, tagger: {modelLocation: german.mwm}]");
    Path experiment =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            metrics: ud/words
            data: {text: {gold: 'DEV'}, words: {gold: 'DEV', given: words}}
            systems: {model: {model: german.mwm}, general: {pipeline: p.yaml}}
            """
                .replace("DEV", DEV.toString()));
    assertThat(Run.of("evaluate", experiment).done())
        .containsPattern("text +model +ud/words +100.00")
        .containsPattern("text +general +ud/words +8")
        .containsPattern("words +general +ud/words +100.00");
  }

  @Test
  void theAnnotatorsKeepSentencesAndTags() throws Exception {
    JCas cas = JCasFactory.createText("Er geht zum Haus. Die Katze wartet.");
    new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
            cas, 0, cas.getDocumentText().length())
        .addToIndexes();
    createEngine(
            TokenizerAnnotator.class, TokenizerAnnotator.PARAM_MODEL_LOCATION, model.toString())
        .process(cas);
    List<Token> tokens = List.copyOf(JCasUtil.select(cas, Token.class));
    POS own = new POS(cas, 0, 2);
    own.setPosValue("PROPN");
    tokens.get(0).setPos(own);
    createEngine(TaggerAnnotator.class, TaggerAnnotator.PARAM_MODEL_LOCATION, model.toString())
        .process(cas);

    assertThat(CasBridge.read(cas).sentences())
        .singleElement()
        .extracting(one -> one.words().toString())
        .isEqualTo("[Er, geht, zu, dem, Haus, ., Die, Katze, wartet, .]");
    assertThat(tokens.get(0).getPos()).isSameAs(own);
    assertThat(tokens.get(1).getLemmaValue()).isEqualTo("gehen");
    assertThat(tokens.get(4).getMorph().getCase()).isEqualTo("Dat");
    assertThat(tokens.get(5).getMorph()).isNull();
    assertThat(JCasUtil.select(cas, TagChoice.class))
        .hasSize(10)
        .allMatch(choice -> choice.getConfidence() > 0);
  }
}
