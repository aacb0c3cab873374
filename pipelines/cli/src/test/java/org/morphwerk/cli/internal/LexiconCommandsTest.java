package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexiconCommandsTest {
  private static final String TREEBANK =
      """
      # sent_id = 1
      # text = Wolves didn't saw it.
      1	Wolves	_	NOUN	NNS	_	4	nsubj	4:nsubj	Note=a\\pb
      2-3	didn't	_	_	_	_	_	_	_	_
      2	did	_	AUX	VBD	_	4	aux	_	_
      3	n't	_	PART	RB	_	4	advmod	_	MSeg=mine
      4	saw	_	_	VB	_	0	root	_	_
      4.1	saw	_	VERB	VB	_	_	_	4:conj	_
      5	it	IT	PRON	_	Case=Acc	4	obj	_	SpaceAfter=No
      6	.	_	PUNCT	.	_	4	punct	_	_

      """;

  @TempDir private Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private Path compiled(String... examples) {
    Path model = folder.resolve("model.mwm");
    Run.of(
            Stream.concat(
                    Stream.of("compile", "--strict", "-o", model),
                    Stream.of(examples).map(name -> Run.ROOT.resolve("examples/" + name)))
                .toArray())
        .done();
    return model;
  }

  @Test
  void aTreebankOnlyGains() {
    String expected =
        """
        # sent_id = 1
        # text = Wolves didn't saw it.
        1	Wolves	wolf	NOUN	NNS	Number=Plur	4	nsubj	4:nsubj	Note=a\\pb|MGloss=wolf-PL|MSeg=Wolv-es
        2-3	didn't	_	_	_	_	_	_	_	_
        2	did	do	AUX	VBD	Mood=Ind|Tense=Past|VerbForm=Fin	4	aux	_	MGloss=do.PST|MSeg=did
        3	n't	not	PART	RB	Polarity=Neg	4	advmod	_	MSeg=mine|MGloss=not
        4	saw	saw	VERB	VB	VerbForm=Inf	0	root	_	MGloss=saw|MSeg=saw
        4.1	saw	_	VERB	VB	_	_	_	4:conj	_
        5	it	IT	PRON	_	Case=Acc	4	obj	_	SpaceAfter=No|MGloss=it|MSeg=it
        6	.	.	PUNCT	.	_	4	punct	_	_

        """;

    for (String input :
        List.of(TREEBANK, "\uFEFF" + TREEBANK.strip().replace("\n", "\r\n"), expected)) {
      assertThat(Run.withInput(input, "analyze", "--from", "conllu", "--to", "conllu").done())
          .isEqualTo(expected);
    }
    assertThat(Run.withInput(TREEBANK, "analyze", "--from", "conllu", "--to", "jsonl").done())
        .contains("\"text\":\"Wolves didn't saw it.\"");
  }

  @Test
  void theTaggerFillsATreebankThatHasNoTagsAndKnowsItsClitics() throws IOException {
    Path words =
        file(
            "words.conllu",
            TREEBANK.replaceAll("(?m)^(\\d\t\\S+)\t\\S+\t\\S+\t\\S+", "$1\t_\t_\t_"));

    assertThat(Run.of("analyze", words, "--to", "conllu").done())
        .contains("2\tdid\tdo\tAUX\t_\t", "3\tn't\tnot\tPART\t_\t");
  }

  @Test
  void aBrokenTreebankNamesItsLines() {
    Run run =
        Run.withInput(
            TREEBANK.replace("\tnsubj", "").replace("6\t.", "six\t."),
            "analyze",
            "--from",
            "conllu");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "stdin:3: error: a line of CoNLL-U has 10 columns",
            "stdin:10:1: error: an ID is a number");
  }

  @Test
  void onlyTheDefaultPipelineLooksAtNeighbours() {
    String text = "She cut the leaves—Mr. Brontë didn’t.";

    assertThat(Run.withInput(text, "analyze", "--to", "conllu").done())
        .contains(
            "\tleaves\tleaf\tNOUN\t_\t",
            "\t—\t—\t",
            "\tMr.\t",
            "\tBrontë\t",
            "\tdidn’t\tdo\tAUX\t");
    assertThat(Run.withInput(text, "analyze", "--to", "conllu", "--pipeline", "en-fast").done())
        .contains("\tleaves\tleave\tVERB\t");
  }

  @Test
  void guessesAreNotedMarkedOrHidden() {
    assertThat(Run.withInput("wolves\n4711", "lookup").err())
        .contains("such as '4711', are guesses");
    assertThat(Run.withInput("wolves", "lookup").err()).isEmpty();
    assertThat(Run.withInput("wolves\n4711", "lookup", "--lemmas", "--guesses", "mark").done())
        .isEqualTo("wolves\twolf\n4711\t4711\tguess\n");
    assertThat(Run.withInput("wolves\n4711", "lookup", "--guesses", "hide").done())
        .isEqualTo("wolves\twolf+NOUN+Number=Plur\n4711\t+?\n");
  }

  @Test
  void aReadingThatCannotBeGeneratedIsToldWhy() {
    assertThat(Run.withInput("dog+NOUN+Number=Plr\ndog+noun", "generate").err())
        .contains(
            "stdin:1: warning: unknown value of Number 'Plr'",
            "stdin:2: warning: 'dog+noun' is not a reading");
  }

  @Test
  void stemsAreLemmasAndRoots() {
    assertThat(Run.withInput("lighthouses", "lookup", "--stems").done())
        .isEqualTo("lighthouses\tlighthouse\nlighthouses\tlight\nlighthouses\thouse\n");
  }

  @Test
  void everyCommandTakesAUserDictionary() throws IOException {
    Path words = file("my.tsv", "smeep\tlike sleep\n");

    assertThat(Run.withInput("smept", "lookup", "--lemmas", "--user-dictionary", words).done())
        .isEqualTo("smept\tsmeep\n");
    assertThat(
            Run.withInput("smeep+VERB+Tense=Past", "generate", "--user-dictionary", words).done())
        .endsWith("\tsmept\n");
    assertThat(Run.of("explain", "smept", "--user-dictionary", words).done())
        .contains("the word list gives ed:smep>t");
    assertThat(Run.withInput("She smept.", "analyze", "--user-dictionary", words).done())
        .contains("smeep-PST");
    assertThat(Run.withInput("x", "lookup", "--user-dictionary", words, "-o", words).err())
        .contains("this is an input");
  }

  @Test
  void explainNamesTheClauseAndTheOtherForm() {
    assertThat(Run.of("explain", "hoped").done())
        .containsPattern("hope → hoped  \\(english.infl:\\d+: \"e\" \\$ -> delete suffix");
    assertThat(Run.of("explain", "goed", "--reading", "go+VERB+Tense=Past").done())
        .startsWith("goed is no form of go+VERB+Tense=Past, which gives went, gone");
    assertThat(Run.of("explain", "goed", "--reading", "go+VERB+Tens=Past").err())
        .contains("did you mean 'Tense'?");
  }

  @Test
  void aCompiledModelOfEitherKindServesAnalyze() {
    assertThat(
            Run.withInput(
                    "Häuser",
                    "analyze",
                    "--model",
                    compiled("inflection/german.infl", "inflection/german.tsv"))
                .done())
        .contains("Haus-PL");
    assertThat(
            Run.withInput(
                    "házakban xyz",
                    "analyze",
                    "--model",
                    compiled(
                        "hungarian/hungarian.infl",
                        "hungarian/hungarian.morphs",
                        "hungarian/hungarian.tsv"))
                .done())
        .contains("ház-PL-INE  +?");
  }

  @Test
  void sourcesOfTwoEnginesAreNotMixed() throws IOException {
    Path rules = file("a.infl", "form NOUN");

    assertThat(Run.of("compile", rules, file("a.lexc", ""), "-o", folder.resolve("m")).err())
        .contains("a.infl: error: the sources of two-level models must end in one of: .lexc");
    assertThat(Run.of("compile", rules, "--boundary", "+", "-o", folder.resolve("m")).err())
        .contains("inflection models have no option 'boundary'");
    assertThat(Run.of("compile", file("a.tsv", "a\tNOUN"), "-o", folder.resolve("m")).err())
        .contains("a word list needs rules");
  }
}
