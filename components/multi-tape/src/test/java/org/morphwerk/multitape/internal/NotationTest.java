package org.morphwerk.multitape.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.support.Limit;

class NotationTest {
  private static final String SMALL =
      """
      set letter = a b
      tape word = letter
      surface = letter
      variable L in letter
      rule letter: L => L
      rule boundary: + => -
      lexicon root { b }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "rule X: (v, -, k) => a; :1:16: error: 'k' is not in the alphabet of the tape vocalism",
        "rule X: (v, -, a) => o; :1:22: error: 'o' is not in the alphabet of the surface",
        "lexicon root { kta }; :1:16: error: 'a' in 'kta' is not in the alphabet of the tape root",
        "rule X: (v, a) => a; :1:9: error: this has 2 tapes, and the grammar has 3",
        "rule X: v => a lexical _ (-, -, -, -); :1:26: error: this has 4 tapes",
        "variable Q in vowels; :1:15: error: unknown set 'vowels'",
        "rule X: v => a surface _ radicals; :1:26: error: unknown set 'radicals'",
        "set more = vowl; :1:12: error: unknown set 'vowl'",
        "set more = o; :1:12: error: 'o' is not in the alphabet of any tape",
        "rule X: (v, -, C) => C; no member of 'C' is in the alphabet of the tape vocalism",
        "rule X: (v, -, vowel) => a; a centre takes a variable",
        "rule X: - => -; reads nothing and writes nothing",
        "rule R1: v => a; there is a rule 'R1' already",
        "rule X: v => a with root(Measure=Pal); unknown value of Measure 'Pal'",
        "rule X: v => a with roots(Measure=Peal); unknown tape 'roots'",
        "word w: stem -> stem sufix; :1:22: error: unknown category 'sufix'",
        "rules X: v => a; unknown statement 'rules'"
      })
  void aFaultHasItsFileLineAndCause(String statement, String message) {
    assertThatThrownBy(() -> Tapes.of(Tapes.example("kiraz"), statement))
        .hasMessageStartingWith("g1.tapes:1:")
        .hasMessageContaining(message);
  }

  @Test
  void aGrammarWithNoWordSaysWhichPartIsToBlame() throws IOException {
    String kiraz = Tapes.example("kiraz");
    assertThatThrownBy(() -> Tapes.of(kiraz.replace("rule R1", "# R1")))
        .hasMessageContaining("so does the boundary +");
    assertThatThrownBy(() -> Tapes.of(kiraz.replace("-> pattern root", "-> root pattern")))
        .hasMessageContaining("orders such as 'pattern root vocalism'");
    assertThatThrownBy(() -> Tapes.of(kiraz, "surface = a\nrule a: a => a"))
        .hasMessageStartingWith("g1.tapes:1:1: error: the rules allow no word");
  }

  @Test
  void anInsertionCannotRepeat() {
    Tapes grammar = Tapes.of(SMALL + "rule extra: - => a\nstart root");
    assertThat(grammar.forms("b+X")).containsExactly("abaa", "aba", "baa", "ab", "ba", "b");
    assertThat(grammar.readings("aab")).isEmpty();
  }

  @Test
  void silentMorphemesAndCyclicWordRulesEnd() {
    Tapes grammar =
        Tapes.of(
            SMALL
                + "lexicon zero { - }\n"
                + "word one: w -> root\n"
                + "word same: w -> w\n"
                + "word more: w -> w zero\n"
                + "start w");
    assertThat(grammar.readings("b")).containsExactly("b+X");
    List<Diagnostic> warnings = new ArrayList<>();
    grammar.compiled().analyze("b", warnings::add);
    grammar.interpreted().analyze("b", warnings::add);
    assertThat(warnings).containsExactly(Limit.cutShort("b"), Limit.cutShort("b"));
    assertThat(grammar.forms("b+X")).containsExactly("b");
  }

  @Test
  void nestingThatNoAutomatonHoldsIsCheckedAfterLookUp() {
    Tapes grammar =
        Tapes.of(
            SMALL
                + "lexicon half { a }\nword one: w -> root\nword both: w -> half w half\nstart w");
    assertThat(grammar.readings("aabaa")).containsExactly("b+X");
    assertThat(grammar.readings("aaba")).isEmpty();
  }

  @Test
  void aVariableLinksTwoFeatures() {
    Tapes grammar =
        Tapes.of(
            SMALL
                + """
                feature Person = 1 2
                feature Object = 1 2
                lexicon pronoun { a Person=1; aa Person=2 }
                word w: verb(Object=?P Person=_) -> root pronoun(Person=?P)
                start verb
                """);
    assertThat(grammar.readings("baa")).containsExactly("b+X+Object=2");
    assertThat(grammar.forms("b+X+Object=1")).containsExactly("ba");
  }

  @Test
  void aVariableInARulesFeaturesLinksTwoTapes() throws IOException {
    // The word rule no longer makes the measures agree, so only R1 can.
    String loose =
        Tapes.example("kiraz")
            .replace("stem: stem ->", "stem: stem(Measure=?M) ->")
            .replace("root vocalism\n", "root(Measure=?M) vocalism\n");
    assertThat(Tapes.of(loose).forms("ktb+VERB+Measure=Pael")).containsExactly("kattab", "katteb");
    String linked =
        loose.replace(
            "(+, +, +) => -", "(+, +, +) => - with root(Measure=?M) vocalism(Measure=?M)");
    assertThat(Tapes.of(linked).forms("ktb+VERB+Measure=Pael")).containsExactly("katteb");
  }

  @Test
  void anEntryInNoWordDrawsAWarning() {
    assertThat(
            Tapes.of(
                    SMALL
                        + "lexicon root { ab }\nrule no: a <=> b\nrule never: a <=> a\nstart root")
                .warnings())
        .singleElement()
        .asString()
        .contains("g0.tapes:8:16: warning: the rules allow no word with this morpheme");
  }
}
