package org.morphwerk.pipelines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.pipelines.internal.GivenWordsRunner;
import org.morphwerk.support.text.TextSource;

class PipelineTest {
  private static final String FOREIGN = LastLetters.class.getName();

  /** Another tool's component, which knows only DKPro's types. */
  public static class LastLetters extends JCasAnnotator_ImplBase {
    @ConfigurationParameter(name = "lengths")
    private int[] lengths;

    @Override
    public void process(JCas cas) {
      for (Token token : JCasUtil.select(cas, Token.class)) {
        int cut = token.getEnd() - Arrays.stream(lengths).sum();
        new Morpheme(cas, token.getBegin(), cut).addToIndexes();
        new Morpheme(cas, cut, token.getEnd()).addToIndexes();
      }
    }
  }

  /** Counts its documents, as a writer would. */
  @OperationalProperties(multipleDeploymentAllowed = false)
  public static class Single extends JCasAnnotator_ImplBase {
    static final List<Integer> LENGTHS = new CopyOnWriteArrayList<>();

    @Override
    public void process(JCas cas) {
      LENGTHS.add(cas.getDocumentText().length());
    }
  }

  static Pipeline.Builder read(String yaml) {
    return Pipeline.builder().file(Source.of("p.yaml", yaml)).listener(warning -> {});
  }

  private static String write(Pipeline.Builder file, String format, String text)
      throws IOException {
    try (Pipeline pipeline = file.build()) {
      return write(pipeline, format, TextInput.of(Source.of("my doc", text)));
    }
  }

  static String write(Pipeline pipeline, String format, TextInput input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    pipeline.write(input, OutputFormats.named(format), out);
    return out.toString(UTF_8);
  }

  @Test
  void writesInterlinearText() throws IOException {
    assertThat(write(Pipeline.builder(), "text", "A title\r\n\r\nThe dog’s\nblorfs—happier."))
        .isEqualTo(
            """
            A    title
            A    title
            a    title
            DET  NOUN

            [NP A title]

            The  dog’s    blorfs     —      happier    .
            The  dog-’s   blorf-s    —      happi-er   .
            the  dog-GEN  blorf-PL?  —      happy-CMP  .
            DET  NOUN     NOUN       PUNCT  ADJ        PUNCT

            [NP The dog’s blorfs] — [ADJP happier] .

            """);
  }

  @Test
  void writesConllu() throws IOException {
    assertThat(write(Pipeline.builder(), "conllu", "Dogs\nstopped."))
        .isEqualTo(
            """
            # newdoc id = my doc
            # newpar
            # sent_id = my_doc-1
            # text = Dogs stopped.
            1\tDogs\tdog\tNOUN\t_\tNumber=Plur\t_\t_\t_\tMGloss=dog-PL|MSeg=Dog-s|SpacesAfter=\\n
            2\tstopped\tstop\tVERB\t_\tMood=Ind|Tense=Past|VerbForm=Fin\t_\t_\t_\tMGloss=stop-PST|MSeg=stopp-ed|SpaceAfter=No
            3\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

            """);
  }

  @Test
  void writesAJsonLineASentence() throws IOException {
    List<String> lines =
        write(Pipeline.builder(), "jsonl", "😀 \"Go!\" Cities grew.").lines().toList();

    assertThat(lines).hasSize(2);
    assertThat(new ObjectMapper().readTree(lines.get(1)).at("/tokens/0/readings/0/morphs/0"))
        .hasToString(
            "{\"surface\":\"Citi\",\"begin\":9,\"end\":13,\"lexicalForm\":\"city\",\"kind\":\"root\"}");
  }

  @Test
  void controlCharactersDoNotBreakXmi() throws IOException {
    assertThat(write(Pipeline.builder(), "xmi", "a\fdogs <b>"))
        .contains("sofaString=\"a dogs &lt;b&gt;\"", "begin=\"2\" end=\"5\" lexicalForm=\"dog\"");
  }

  @Test
  void aWordThatNoModelKnowsStaysAndIsMarked() throws IOException {
    assertThat(write(read("components: [tokenizer]"), "conllu", "dogs"))
        .contains("\tdogs\t", "\tUnknown=Yes\n");
    assertThat(write(Pipeline.builder(), "text", "a".repeat(2000))).contains("\n+?\n");
  }

  @Test
  void otherComponentsGoByTheirClass() throws IOException {
    String yaml =
        "components:\n- org.dkpro.core.tokit.BreakIteratorSegmenter: {writeSentence: no}\n- "
            + FOREIGN
            + ": {lengths: [1, 1]}";
    assertThat(write(read(yaml), "text", "walked home")).contains("walk-ed  ho-me");
    assertThat(
            new GivenWordsRunner()
                .cutter(TextSource.of("p.yaml", yaml, warning -> {}), Map.of())
                .apply(List.of("x-rays", "dogs'")))
        .hasToString("[[x-ra, ys], [dog, s']]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "segmentor|did you mean 'segmenter'",
        "segmenter: {modelLocaton: en}|did you mean 'modelLocation'",
        "segmenter: {modelLocation: none.mwm}|there is no file",
        "{segmenter: null, language: en}|indented below it",
        "two-level|no two-level model is bundled for the language 'en'",
        "terms|glossaryLocation",
        "segmenter: {language: [en, de]}|takes a single value",
        "com.example.Missing|MORPHWERK_CLASSPATH",
        "java.lang.ProcessBuilder|not a UIMA analysis component",
        "org.dkpro.core.tokit.BreakIteratorSegmenter: {writeToken: maybe}|true or false",
        "org.morphwerk.pipelines.PipelineTest$LastLetters|cannot start"
      })
  void aFaultInAComponentHasItsLine(String component, String cause) {
    assertThatThrownBy(() -> read("components:\n  - " + component).build().analyze("dogs"))
        .hasMessageStartingWith("p.yaml:2:")
        .hasMessageContaining(cause);
  }

  @Test
  void aPipelineWithoutTokensIsRefused() {
    assertThatThrownBy(() -> write(read("components: [segmenter]"), "text", "dogs"))
        .hasMessageContaining("made no tokens");
  }

  @Test
  void aTokenizerOutOfPlaceDoesNoHarmInSilence() throws IOException {
    assertThatThrownBy(() -> read("components: [segmenter, tokenizer]").build().analyze("dogs"))
        .hasMessageContaining("must come before it");
    assertThat(write(read("components: [tokenizer, tokenizer, segmenter]"), "text", "dogs"))
        .startsWith("dogs\ndog-s\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tokenizer, segmenter, allomorph|allomorph must come before segmenter",
        "tokenizer, phrases, allomorph|phrases needs tags, so this must come before it",
        "tokenizer, phrases|put a tagger or an analyser before it"
      })
  void anOrderThatCannotWorkIsRefused(String components, String message) {
    assertThatThrownBy(() -> write(read("components: [" + components + "]"), "text", "dogs"))
        .hasMessageStartingWith("p.yaml:1:")
        .hasMessageContaining(message);
  }

  @Test
  void ourAnnotatorsMayGoByTheirClassToo() throws IOException {
    assertThat(
            write(
                read("components: [tokenizer, org.morphwerk.annotators.MultiTapeAnnotator:"
                        + " {modelLocation: syc}]")
                    .model("syc-latin"),
                "jsonl",
                "ktab"))
        .contains("\"model\":\"syc-latin\"");
  }

  @Test
  void modelsOfOneKindAreAskedInTurn() {
    for (Pipeline.Builder builder :
        List.of(
            Pipeline.builder(),
            read("components: [tokenizer, multi-tape]"),
            read("components: [tokenizer, analyzer]"))) {
      try (Pipeline pipeline = builder.model("syc").model("syc-latin").build()) {
        assertThat(pipeline.analyze("ktab ܟܬܒ").words())
            .extracting(word -> word.analysis().model().orElse(""))
            .containsExactly("syc-latin", "syc");
      }
    }
  }

  @Test
  void aModelMayComeFromAStream() {
    BuiltModel built =
        new ModelCompiler()
            .source(Path.of(System.getProperty("morphwerk.root"), "examples/hunspell/de.dic"))
            .compile();
    try (Pipeline pipeline =
        Pipeline.builder()
            .model(Source.of("de", new ByteArrayInputStream(built.bytes())))
            .build()) {
      assertThat(pipeline.analyze("Haustüren").words().get(0).analysis())
          .returns(Optional.of("Haustür"), Analysis::lemma)
          .returns(Optional.of("de"), Analysis::model);
    }
  }

  @Test
  void aComponentThatMustNotBeCopiedGetsEachTextWhole() throws IOException {
    String text = "Dogs bark.\n\n".repeat(5000);
    write(
        read("components: [tokenizer, " + Single.class.getName() + "]").threads(4), "conllu", text);
    assertThat(Single.LENGTHS).containsExactly(text.length());
  }

  @Test
  void aLongStreamComesInPartsWithTheirOffsets() {
    String text = "Dogs bark.\n\n".repeat(5000);
    List<Document> parts = new ArrayList<>();
    try (Pipeline pipeline = Pipeline.builder().bundled("en-fast").build()) {
      pipeline.analyze(
          TextInput.of(Source.of("stream", new ByteArrayInputStream(text.getBytes(UTF_8)))),
          parts::add);
    }
    assertThat(parts)
        .hasSizeGreaterThan(2)
        .allMatch(part -> part.offset() == 12 * part.sentencesBefore());
    assertThat(parts.stream().map(Document::text).collect(Collectors.joining())).isEqualTo(text);
    assertThat(parts).filteredOn(Document::isLast).containsExactly(parts.get(parts.size() - 1));
  }
}
