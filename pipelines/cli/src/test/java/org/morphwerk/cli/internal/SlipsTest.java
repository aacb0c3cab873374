package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.segmentation.SegmenterTrainer;
import org.morphwerk.support.Choices;

/** What newcomers get wrong, or write in another way, gives the right result or says why not. */
class SlipsTest {
  private static final String GOLD = "walked\twalk ed\nunkindly\tun kind ly\ncat\tcat\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run score(String gold, String predicted, String metric) throws IOException {
    return Run.withInput(
        predicted,
        "score",
        "--gold",
        file("gold.tsv", gold),
        "--predicted",
        "-",
        "--metric",
        metric);
  }

  private Path compile(Object... sources) {
    Path model = folder.resolve("m.mwm");
    Run.of(Stream.concat(Stream.of("compile", "-o", model), Stream.of(sources)).toArray()).done();
    return model;
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "+", " + ", "/", ",", "|", "@@ ", "\t"})
  void morphsMayHaveAnotherSignBetweenThem(String sign) throws IOException {
    String other = GOLD.replace(" ", sign);
    for (String metric : List.of("boundary", "sigmorphon")) {
      assertThat(score(other, GOLD, metric).done())
          .isEqualTo(metric + "\t100.00\t100.00\t100.00\n");
      assertThat(score(GOLD, other, metric).done())
          .isEqualTo(metric + "\t100.00\t100.00\t100.00\n");
    }
  }

  @Test
  void aSignInAWordOrALabelIsNoBoundary() throws IOException {
    assertThat(
            score("x-rays\tx-ray-s\ncats\tcat-s\n", "x-rays\tx-ray s\ncats\tcat s\n", "boundary")
                .done())
        .endsWith("\t100.00\n");
    assertThat(
            score("cats\tcat +s\ndogs\tdog +s\n", "cats\tcat +s\ndogs\tdogs +s\n", "sigmorphon")
                .done())
        .endsWith("\t75.00\n");
  }

  @Test
  void whatSegmentPrintsCanBeScored() throws IOException {
    String quoted = GOLD.replaceAll("[^\t\n]+", "\"$0\"");
    for (String predicted :
        List.of(
            Run.withInput(quoted, "segment").done(),
            Run.withInput(GOLD, "segment", "--best", "3").done(),
            Run.withInput(GOLD.replaceAll("\t.*", ""), "segment", "--text").done())) {
      assertThat(score(quoted, predicted, "boundary").done()).endsWith("\t100.00\n");
    }
    assertThat(score("happier\thappy @@er\n", "happier\thappi er\n", "sigmorphon").err())
        .contains("'segment --canonical'");
  }

  @Test
  void aWordListIsNoGoldStandardAndNoPrediction() throws IOException {
    Run run =
        Run.withInput(
            IntStream.range('a', 'z')
                .mapToObj(c -> "w" + (char) c + "\t7\n")
                .collect(Collectors.joining()),
            "train",
            "segmenter",
            "--gold",
            "-",
            "-o",
            folder.resolve("m.mwm"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no gold word is cut");
    String gold =
        IntStream.range('a', 'z')
            .mapToObj(c -> "w%1$c\tw %1$c\n".formatted(c))
            .collect(Collectors.joining());
    assertThat(score(gold, gold.replaceAll("\t.*", ""), "boundary").err())
        .contains("no word is cut here");
  }

  @Test
  void inputOfAnotherKindIsNamed() throws IOException {
    assertThat(Run.withInput("the dogs\nmore dogs\n", "segment").err()).containsOnlyOnce("--text");
    assertThat(Run.of("lookup", "dogs").err()).contains("echo 'dogs' |");
    assertThat(
            Run.withInput(
                    "# a\n1\tdogs" + "\t_".repeat(8) + "\n", "analyze", "--pipeline", "en-fast")
                .err())
        .contains("--from conllu");
    assertThat(
            Run.of(
                    "segment",
                    "--text",
                    Files.write(folder.resolve("ru.txt"), "карты".getBytes("windows-1251")))
                .err())
        .contains("use --encoding");
    Path cut =
        Files.write(
            folder.resolve("cut.gz"), Arrays.copyOf(Bombs.gzip("dogs and cats ".repeat(9), 1), 20));
    assertThat(Run.of("segment", "--text", cut, "-o", folder.resolve("out")).err())
        .startsWith(cut + ": error: cannot read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"conllu", "conll2000"})
  void eachLineCanBeASentence(String format) {
    String lines = "Resumption of the session\nIt is late. Please rise\r\n".repeat(1000);
    String out =
        Run.withInput(lines, "analyze", "--pipeline", "en-fast", "--from", "lines", "--to", format)
            .done();
    assertThat(out.split("\n\n"))
        .hasSize(2000)
        .allMatch(
            sentence ->
                sentence.matches("(?s).*(Resumption.*session|It.*rise).*")
                    && !(sentence.contains("session") && sentence.contains("late")));
  }

  @Test
  void theNameOfAnOutputIsHeeded() throws IOException {
    Path packed = folder.resolve("out.conllu.gz");
    Run.withInput("dogs", "analyze", "--pipeline", "en-fast", "-o", packed).done();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      assertThat(in).asString(UTF_8).contains("1\tdogs\tdog\tNOUN");
    }
    assertThat(Run.withInput("dogs", "lookup", "-o", folder.resolve("out.xlsx")).err())
        .contains("plain text or TSV");
  }

  @Test
  void anOutputDoesNotReplaceAGrammarOrAnotherOutput() throws IOException {
    Path rules = file("rules.twol", "mine");
    assertThat(Run.of("compile", file("a.lexc", "LEXICON Root\na # ;\n"), "-o", rules).err())
        .contains("end it in .mwm");
    assertThat(rules).hasContent("mine");
    Path gold = file("gold.tsv", GOLD);
    Path both = folder.resolve("both.tsv");
    assertThat(
            Run.of("score", "--gold", gold, "--predicted", gold, "--wrong-words", both, "-o", both)
                .err())
        .contains("two outputs");
  }

  @ParameterizedTest
  @CsvSource({"NFD,NFC", "NFC,NFD", "NFD,NFD"})
  void rulesSeeAnAccentedLetterHoweverEachFileStoresIt(
      Normalizer.Form lexicon, Normalizer.Form rules) throws IOException {
    Path model =
        compile(
            file(
                "a.lexc",
                (rules == Normalizer.Form.NFD ? "! José\n" : "")
                    + Normalizer.normalize("LEXICON Root\ngözA # ;\n", lexicon)),
            file(
                "a.twol",
                Normalizer.normalize(
                    "Alphabet g ö z A:a A:e ;\nRules\n\"front\" A:e <=> ö z _ ;\n", rules)));
    assertThat(Run.withInput("göze\ngöza\n", "lookup", "--model", model).done())
        .isEqualTo("göze\tgözA\ngöza\t+?\n");
  }

  @Test
  void marksAreFoundInEitherOrder() throws IOException {
    String written =
        Character.toString(0x62A) + Character.toString(0x651) + Character.toString(0x64E);
    String canonical = Normalizer.normalize(written, Normalizer.Form.NFC);
    assertThat(canonical).isNotEqualTo(written);
    Path model = compile(file("a.lexc", "LEXICON Root\nt:" + written + " # ;\n"));
    assertThat(Run.withInput(canonical, "lookup", "--model", model).done())
        .isEqualTo(canonical + "\tt\n");
  }

  @Test
  void whatCannotBeSeenInAGrammarIsNamed() throws IOException {
    Path lexicon =
        file(
            "a.lexc", "Multichar_Symbols +N\nLEXICON Root\nca\u200Bt+N:cat # ;\ndog\u00A0Noun ;\n");
    assertThat(
            Run.of(
                    "compile",
                    lexicon,
                    "--tags",
                    file("tags.yaml", "N: NOUN\n"),
                    "-o",
                    folder.resolve("m.mwm"))
                .err())
        .contains(
            "Column 3 holds a zero width space (U+200B)",
            "Column 4 holds a no-break space",
            "unknown tag 'N'; did you mean '+N'?");
  }

  @Test
  void anExportedGrammarKeepsItsFeaturesAndADashIsNoForm() throws IOException {
    Path pairs = file("pairs.tsv", "cat\tcats\tN;PL\ndog\tdogs\tN;PL\nrice\t-\tN;PL\n");
    assertThat(Run.of("train", "rules", "--pairs", pairs, "--export", folder).err())
        .contains("pairs.tsv:3: note: left out", "from 2 pairs");
    Path model = compile(folder.resolve("lexicon.lexc"), folder.resolve("rules.twol"));
    assertThat(Run.withInput("cats", "analyze", "--model", model, "--to", "conllu").done())
        .contains("cats\tcat\tNOUN\t_\tNumber=Plur");
  }

  @Test
  void aShortNameGetsNoWildGuess() throws IOException {
    assertThat(
            Run.of("explain", "--user-dictionary", file("words.tsv", "blorf\tV\n"), "blorf").err())
        .contains("'V'; did you mean 'VERB'?");
    assertThat(Choices.unknown("tag", "ie", List.of("X", "SYM")))
        .isEqualTo("unknown tag 'ie'; the choices are X, SYM");
  }

  @Test
  void theLibraryDoesNotWriteAModelOverItsSource() throws IOException {
    Path words = file("words.txt", "walk\nwalked\n");
    assertThatThrownBy(() -> new SegmenterTrainer().words(words).train(words))
        .hasMessageContaining("a source of the model");
    assertThat(words).hasContent("walk\nwalked\n");
  }

  @Test
  void aFileLocationMayBeRelative() {
    Path dictionary =
        Path.of("").toAbsolutePath().relativize(Run.ROOT.resolve("examples/hunspell/de.dic"));
    assertThat(Models.load("file:" + dictionary, Analyzer.class).stems("Häuser")).contains("Haus");
  }

  @Test
  void aWordThatIsListedInTwoSpellingsHasEachReadingOnce() {
    assertThat(Models.bundled("en").analyze("I"))
        .extracting(org.morphwerk.core.Reading::notation)
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }
}
