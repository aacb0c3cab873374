package org.morphwerk.twolevel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;
import org.morphwerk.twolevel.GrammarCompiler;

class LexcTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "a0b:%0c # ;¦ab¦0c",
        "a : b # ;¦a¦b",
        "@0@a:b@_EPSILON_SYMBOL_@ # ;¦a¦b",
        "a+N: Tail ;¦a+N¦z",
        "%!%;%:%\"%<%%:x # ; ! comment¦!;:\"<%¦x",
        "go:went # \"past; weight: 2\" ; go:goed # \"weight: 3\" ; go:gone # ;¦go¦gone,went,goed",
        "x0:y # ;¦x0¦y",
        "END # ;¦END¦END",
        "<Vowel+ \"+N\":{xy} (b:0)> # ;¦aea+Nb¦aeaxy",
        "<a [b:x::2 | b:yy::1]> # ;¦ab¦ayy,ax",
        "<\\a ?> # ;¦😀a¦😀a",
        "<[a|b]^2 - {ab} .o. [a:x|b]*> # ;¦ba¦bx"
      })
  void readsEachKindOfEntry(String entries, String reading, String forms) {
    String lexc =
        "Multichar_Symbols +N x0\nDefinitions Vowel = a | e ;\nLEXICON Root\n"
            + entries
            + "\nLEXICON Tail\n:z # ;\nEND\nanything";

    assertThat(Compiled.of(lexc).forms(reading)).isEqualTo(forms);
  }

  @Test
  void flagsTieAPrefixToASuffix() {
    String lexc =
        "Multichar_Symbols @U.G.on@ @U.G.off@\n"
            + "LEXICON Root\n"
            + "@U.G.on@ge S ;\n"
            + "@U.G.off@ S ;\n"
            + "LEXICON S\n"
            + "sag E ;\n"
            + "LEXICON E\n"
            + "@U.G.on@t # ;\n"
            + "@U.G.off@en # ;";

    assertThat(Compiled.of(lexc).forms("gesagt sagen gesagen sagt")).isEqualTo("gesagt sagen - -");
  }

  @Test
  void severalFilesAreOneLexiconHoweverTheyWereSaved(@TempDir Path folder) throws IOException {
    Path root =
        Files.writeString(
            folder.resolve("root.lexc"),
            "\uFEFFMultichar_Symbols +Pl\r\nLEXICON Root\r\n\u00A0\u00A0café Noun ;\u00A0\r\n",
            StandardCharsets.UTF_16LE);
    Path nouns =
        Files.writeString(
            folder.resolve("nouns.lexc"), "LEXICON Noun\r+Pl:s # ;\rLEXICON Root\rtea Noun ;");

    Analyzer analyzer = new GrammarCompiler().source(root).source(nouns).strict(true).compile();

    assertThat(analyzer.analyze("teas")).hasToString("[tea+Pl]");
    assertThat(analyzer.analyze("cafe\u0301s"))
        .singleElement()
        .returns("café+Pl", Reading::notation)
        .extracting(reading -> reading.morphs().get(1).begin())
        .isEqualTo(5);
  }

  @Test
  void whatIsDoubtfulIsWarnedOf() {
    String lexc =
        "LEXICON Root\n"
            + "a Nuon ;\n"
            + "b Noun ;\n"
            + "Noun\n"
            + "Verb ;\n"
            + "LEXICON Noun\n"
            + "%<pl%>:i2 # ;\n"
            + "LEXICON Verb\n"
            + "# ;\n"
            + "LEXICON Lost\n"
            + "# ;";

    assertThat(Compiled.of(lexc, "Alphabet i2:i ; Rules").warnings())
        .satisfiesExactly(
            tag -> assertThat(tag).startsWith("a.lexc:7:1: warning: '<pl>' is not declared"),
            symbol -> assertThat(symbol).startsWith("a.lexc:7:1: warning: 'i2' is not declared"),
            undefined ->
                assertThat(undefined)
                    .startsWith("a.lexc:2:3: warning")
                    .endsWith("did you mean 'Noun'?"),
            unreachable ->
                assertThat(unreachable)
                    .startsWith("a.lexc:10:1: warning: the lexicon Lost is unreachable"),
            doubtful ->
                assertThat(doubtful).startsWith("a.lexc:4:1: warning").contains("is a ';' missing"),
            killed ->
                assertThat(killed)
                    .startsWith("a.lexc:3:1: warning: the rules kill")
                    .endsWith("such as 'bi2': no pair has 'i' on its lexical side"));
  }

  @Test
  void anEntryIsKilledOnlyIfNoWordWithItSurvives() {
    String lexc = "LEXICON Root\na End ;\nb End ;\nab End ;\nLEXICON End\nc # ;\nb # ;\na # ;";
    String rules =
        "Alphabet a b c ; Rules \"no c\" c /<= _ .#. ; \"no aba\" b /<= a _ [a|b] ; \"no bb\" b /<="
            + " b _ ;";

    assertThat(Compiled.of(lexc, rules).warnings())
        .satisfiesExactly(
            stem ->
                assertThat(stem)
                    .startsWith(
                        "a.lexc:4:1: warning: the rules kill every word with this entry, such as"
                            + " 'ab"),
            ending ->
                assertThat(ending)
                    .startsWith("a.lexc:6:1: warning")
                    .endsWith("the rule \"no c\" at a.twol:1 forbids c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "cat Noun¶dog Noun ;¦2:9¦';' is missing",
        "a:b Noun ! why¶¶c:d Noun ;¦2:9¦';' is missing",
        "cat Noun \"gloss\"¶dog Noun ;¦2:17¦';' is missing",
        "cat Noun¶LEXICON Noun¶# ;¦2:9¦';' is missing",
        "a # ;¶cat Noun¦3:9¦';' is missing",
        "a # ;¶5\" Noun ;¶b # \"x\" ;¦3:2¦quote is not closed",
        "ice cream Noun ;¦2:1¦needs a %",
        "a # \"weight: 1,5\" ;¦2:14¦not '1,5'",
        "<a | [b> # ;¦2:6¦has no ']'",
        "<a .P. b> # ;¦2:4¦not supported",
        "<[c::1|d] - c> # ;¦2:3¦a weight cannot",
        "LEXICN V¶run # ;¦2:1¦did you mean 'LEXICON'",
        "<a -> b> # ;¦2:4¦not supported",
        "<?* a ?^40> # ;¦2:1¦over the limit"
      })
  void aFaultIsOneErrorAtItsPlace(String entries, String place, String cause) {
    assertThatThrownBy(() -> Compiled.of("LEXICON Root\n" + entries.replace('¶', '\n')))
        .hasMessageStartingWith("a.lexc:" + place + ": error")
        .hasMessageContaining(cause)
        .message()
        .containsOnlyOnce("error:");
  }

  @Test
  void symbolsThatWouldEndUpInWordsAreWarnedOf() {
    String lexc =
        "Multichar_Symbols +N ^WG {A}\n"
            + "LEXICON Root\n"
            + "a+pl:a^GW # ;\n"
            + "b{A} # ;\n"
            + "c Empty ;\n"
            + "LEXICON Empty\n";

    assertThat(
            String.join(
                "\n",
                Compiled.of(
                        lexc,
                        "Alphabet a b ; Sets Vowel = a ; All = Vwel Later ; Later = b ; Rules \"r\""
                            + " a =>")
                    .warnings()))
        .contains(
            "a.lexc:3:1: warning: '+pl' is not declared",
            "'^GW' is not declared",
            "a.lexc:4:1: warning: '{A}' is in no pair",
            "a.lexc:6:1: warning: the lexicon Empty is empty",
            "'Vwel'; did you mean 'Vowel'?",
            "symbol 'Later'",
            "this rule has no context");
  }

  @Test
  void aPlainBoundaryIsNotTakenForASymbol() {
    assertThat(
            Compiled.of(
                    "Multichar_Symbols +N ^WG\nLEXICON Root\ncat+N:cat+s^WG # ;\ndog+N:dog^s # ;")
                .warnings())
        .isEmpty();
  }
}
