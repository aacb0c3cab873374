package org.morphwerk.twolevel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.twolevel.GrammarCompiler;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

class TwoLevelModelTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("morphwerk.root"), "examples", "english");
  private static final TwoLevelModel ENGLISH = (TwoLevelModel) compiler().compile();

  private static GrammarCompiler compiler() {
    return new GrammarCompiler()
        .source(EXAMPLE.resolve("english.lexc"))
        .source(EXAMPLE.resolve("english.twol"))
        .strict(true);
  }

  private static String describe(Reading reading) {
    String morphs =
        reading.morphs().stream()
            .map(morph -> morph + ":" + morph.kind().label() + morph.tags())
            .collect(Collectors.joining(" "));
    return reading.lemma().orElse("-")
        + " "
        + reading.pos().orElse("-")
        + " "
        + reading.features()
        + " "
        + morphs;
  }

  @Test
  void aReadingHasLemmaTagsAndMorphs() {
    assertThat(ENGLISH.analyze("happier"))
        .extracting(TwoLevelModelTest::describe)
        .containsExactly(
            "happy ADJ Degree=Cmp happi (happy):root[ADJ] er:inflectional[Degree=Cmp]");
    assertThat(ENGLISH.analyze("stopped").get(0).morphs())
        .flatExtracting(Morph::spans)
        .containsExactly(new Span(0, 5), new Span(5, 7));
    assertThat(ENGLISH.analyze("hopes"))
        .extracting(reading -> reading.pos().orElseThrow() + reading.score())
        .containsExactly("VERB0.0", "NOUN-1.0");
  }

  @Test
  void apertiumsTagsAreMappedDeclaredOrNot() {
    String lexc =
        "Multichar_Symbols %<n%> %<cop%>\n"
            + "LEXICON Root\n"
            + "ev%<n%>:ev N ;\n"
            + "LEXICON N\n"
            + "%<pl%>:%>ler C ;\n"
            + "LEXICON C\n"
            + "%+i%<cop%>:%>dir # ;";

    assertThat(
            describe(Compiled.of(lexc, "Alphabet %>:0 ; Rules").model().analyze("evlerdir").get(0)))
        .isEqualTo("ev NOUN Number=Plur ev:root[n] ler:inflectional[pl] dir:clitic[cop]");
  }

  @Test
  void giellaltsCompoundsTakeTheTagsOfTheirLastMember() {
    String lexc =
        "Multichar_Symbols +V +N +Prs +Der/ja +Pl\n"
            + "LEXICON Root\n"
            + "kala+N+Pl#:kala# S ;\n"
            + "LEXICON S\n"
            + "syö+V+Prs:syö D ;\n"
            + "LEXICON D\n"
            + "+Der/ja+N:»jä # ;";

    assertThat(
            describe(
                Compiled.of(ConflictResolution.USUAL, List.of("#", "»"), lexc)
                    .model()
                    .analyze("kalasyöjä")
                    .get(0)))
        .isEqualTo("kala#syö NOUN  kala:root[N, Pl] syö:root[V, Prs] jä:derivational[Der/ja, N]");
  }

  @Test
  void withNoBoundarySymbolsTheEntriesAreTheMorphs(@TempDir Path folder) throws IOException {
    Path lexc =
        Files.writeString(
            folder.resolve("a.lexc"),
            "Multichar_Symbols [NEG] [A]\nLEXICON Root\n[NEG]:un A ;\nLEXICON A\nkind[A]:kind # ;");
    Path tags =
        Files.writeString(
            folder.resolve("tags.yaml"), "extends: giellalt\n'[A]': ADJ\n'[NEG]': Polarity=Neg");

    assertThat(
            describe(
                new GrammarCompiler().source(lexc).tags(tags).compile().analyze("unkind").get(0)))
        .isEqualTo("kind ADJ Polarity=Neg un:prefix[NEG] kind:root[A]");
    assertThatThrownBy(() -> new GrammarCompiler().tags(Files.writeString(tags, "a: ADJ\nb: Noun")))
        .hasMessageContaining("tags.yaml:2:4: error: 'Noun' is no UD");
  }

  @Test
  void explainShowsThePairsAndNamesTheRuleAndItsContext() {
    assertThat(ENGLISH.explain("citys", "city+NOUN+Number=Plur"))
        .isEqualTo(
            """
            citys does not have the reading city+NOUN+Number=Plur
              lexicons: Root → Nouns → Noun → #
              lexical:  c  i  t  y   >  s
              surface:  c  i  t  y   0  s
                                 ^1
              1. the rule "y becomes i, as in happier" at english.twol:18 demands y:i in place of y
                   english.twol:19 | y:i <=> Consonant _ %>: ;
              The grammar makes of that reading: cities
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "triing¦try+VERB+VerbForm=Ger¦but for this exception",
        "boxs¦box+NOUN+Number=Plur¦demands 0:e before s",
        "boies¦boy+NOUN+Number=Plur¦y:i is in no context that allows it",
        "kats¦cat+NOUN+Number=Plur¦the pair c:k is not feasible",
        "cated¦cat+VERB+Tense=Past¦A path ends in LEXICON Noun (english.lexc:39), which offers:"
            + " +NOUN",
        "dogs¦dog+NOUN+Number=Plur¦After 'd', no path goes on to 'o'",
        "cats¦cat+NOUN+Number=Plur¦cats has the reading"
      })
  void explainNamesEachKindOfObstacle(String word, String reading, String says) {
    assertThat(ENGLISH.explain(word, reading)).contains(says);
  }

  @Test
  void explainNamesAFlagThatBlocks() {
    String lexc = "Multichar_Symbols @R.F@\nLEXICON Root\na B ;\nLEXICON B\n@R.F@bc # ;\nb # ;";

    assertThat(Compiled.of(lexc).model().explain("abc", "abc"))
        .contains("The flag @R.F@ in LEXICON B (a.lexc:4) blocks this path: nothing before");
  }

  @Test
  void theSameSourcesGiveTheSameBytesAndThreadsTheSameReadings(@TempDir Path folder) {
    compiler().compile(folder.resolve("a.mwm"));
    compiler().compile(folder.resolve("b.mwm"));
    Analyzer loaded = Models.load(folder.resolve("a.mwm").toString(), Analyzer.class);
    List<String> words =
        Collections.nCopies(200, List.of("boxes", "hopping", "hopes", "none")).stream()
            .flatMap(List::stream)
            .toList();

    assertThat(folder.resolve("a.mwm")).hasSameBinaryContentAs(folder.resolve("b.mwm"));
    assertThat(words.parallelStream().map(loaded::analyze).toList())
        .isEqualTo(words.stream().map(ENGLISH::analyze).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0\t1\ta\ta\n1\t2\t<n>\t@0@\n2", "0\t1\ta\ta\n1\t2\t@0@\t<n>\n2"})
  void attTextIsAModelWhicheverSideHasTheTags(String text, @TempDir Path folder)
      throws IOException {
    Analyzer analyzer =
        Models.load(Files.writeString(folder.resolve("a.att"), text).toString(), Analyzer.class);

    assertThat(analyzer.analyze("a"))
        .extracting(TwoLevelModelTest::describe)
        .containsExactly("a NOUN  ");
  }
}
