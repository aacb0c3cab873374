package org.morphwerk.pipelines.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.pipelines.internal.output.Format;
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

  private static PipelineFile read(String yaml) {
    return PipelineFile.read(TextSource.of("p.yaml", yaml, warning -> {}), Map.of());
  }

  private static String write(PipelineFile file, Format format, String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Pipeline pipeline = file.start()) {
      format.write(pipeline.analyze("my doc", format.admit(text, warning -> {})), null, out);
    }
    return out.toString(UTF_8);
  }

  @Test
  void writesInterlinearText() throws IOException {
    assertThat(
            write(
                PipelineFile.standard(List.of()),
                Format.TEXT,
                "A title\r\n\r\nThe dog’s\nblorfs—happier."))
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
    assertThat(write(PipelineFile.standard(List.of()), Format.CONLLU, "Dogs\nstopped."))
        .isEqualTo(
            """
            # newdoc id = my doc
            # sent_id = my_doc-1
            # text = Dogs stopped.
            1\tDogs\tdog\tNOUN\t_\tNumber=Plur\t_\t_\t_\tMGloss=dog-PL|MSeg=Dog-s
            2\tstopped\tstop\tVERB\t_\tMood=Ind|Tense=Past|VerbForm=Fin\t_\t_\t_\tMGloss=stop-PST|MSeg=stopp-ed|SpaceAfter=No
            3\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

            """);
  }

  @Test
  void writesAJsonLineASentence() throws IOException {
    List<String> lines =
        write(PipelineFile.standard(List.of()), Format.JSONL, "😀 \"Go!\" Cities grew.")
            .lines()
            .toList();

    assertThat(lines).hasSize(2);
    assertThat(new ObjectMapper().readTree(lines.get(1)).at("/tokens/0/readings/0/morphs/0"))
        .hasToString(
            "{\"surface\":\"Citi\",\"begin\":9,\"end\":13,\"lexicalForm\":\"city\",\"kind\":\"root\"}");
  }

  @Test
  void controlCharactersDoNotBreakXmi() throws IOException {
    assertThat(write(PipelineFile.standard(List.of()), Format.XMI, "a\fdogs <b>"))
        .contains("sofaString=\"a dogs &lt;b&gt;\"", "begin=\"2\" end=\"5\" lexicalForm=\"dog\"");
  }

  @Test
  void aWordThatNoModelKnowsStaysAndIsMarked() throws IOException {
    assertThat(write(read("components: [tokenizer]"), Format.CONLLU, "dogs"))
        .contains("\tdogs\t", "\tUnknown=Yes\n");
    assertThat(write(PipelineFile.standard(List.of()), Format.TEXT, "a".repeat(2000)))
        .contains("\n+?\n");
  }

  @Test
  void otherComponentsGoByTheirClass() throws IOException {
    PipelineFile file =
        read(
            "components:\n- org.dkpro.core.tokit.BreakIteratorSegmenter: {writeSentence: no}\n- "
                + FOREIGN
                + ": {lengths: [1, 1]}");

    assertThat(write(file, Format.TEXT, "walked home")).contains("walk-ed  ho-me");
    assertThat(WordCutter.cut(file, List.of("x-rays", "dogs'"), warning -> {}))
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
        "com.example.Missing|MORPHWERK_CLASSPATH",
        "java.lang.ProcessBuilder|not a UIMA analysis component",
        "org.dkpro.core.tokit.BreakIteratorSegmenter: {writeToken: maybe}|true or false",
        "org.morphwerk.pipelines.internal.PipelineTest$LastLetters|cannot start"
      })
  void aFaultInAComponentHasItsLine(String component, String cause) {
    assertThatThrownBy(() -> read("components:\n  - " + component).start())
        .hasMessageStartingWith("p.yaml:2:")
        .hasMessageContaining(cause);
  }

  @Test
  void aPipelineWithoutTokensIsRefused() {
    assertThatThrownBy(() -> write(read("components: [segmenter]"), Format.TEXT, "dogs"))
        .hasMessageContaining("made no tokens");
  }

  @Test
  void aTokenizerOutOfPlaceDoesNoHarmInSilence() throws IOException {
    assertThatThrownBy(() -> read("components: [segmenter, tokenizer]").start())
        .hasMessageContaining("must come before it");
    assertThat(write(read("components: [tokenizer, tokenizer, segmenter]"), Format.TEXT, "dogs"))
        .startsWith("dogs\ndog-s\n");
  }
}
