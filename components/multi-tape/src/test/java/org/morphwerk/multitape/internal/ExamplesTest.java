package org.morphwerk.multitape.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.support.text.Spaces;

class ExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "kiraz, ktb+VERB+Measure=Peal, ktab",
    "kiraz, ktb+VERB+Measure=Pael, katteb",
    "arabic, ktb+VERB+Form=I|Gender=Masc|Voice=Act, kataba",
    "arabic, ktb+VERB+Form=I|Gender=Fem|Voice=Pass, kutibat",
    "arabic, ktb+VERB+Form=II|Gender=Masc|Voice=Act, kattaba",
    "arabic, ktb+VERB+Form=III|Gender=Masc|Voice=Pass, kuutiba",
    "arabic, ktb+VERB+Form=IV|Gender=Masc|Voice=Act, ʔaktaba",
    "arabic, ksr+VERB+Form=V|Gender=Masc|Voice=Act, takassara",
    "arabic, ktb+VERB+Form=VI|Gender=Masc|Voice=Act, takaataba",
    "arabic, ksr+VERB+Form=VII|Gender=Masc|Voice=Act, inkasara",
    "arabic, jmʕ+VERB+Form=VIII|Gender=Masc|Voice=Act, ijtamaʕa",
    "arabic, ḥmr+VERB+Form=IX|Gender=Masc|Voice=Act, iḥmarra",
    "arabic, ktb+VERB+Form=X|Gender=Masc|Voice=Pass, ustuktiba",
    "tagalog, sulat+VERB+Voice=Act, sumulat",
    "tagalog, bili+VERB+Voice=Pass, binili",
    "tagalog, alis+VERB+Voice=Act, umalis",
    "tagalog, sulat+VERB, sulat",
    "german, sagen+VERB+VerbForm=Part, gesagt",
    "german, arbeiten+VERB+VerbForm=Part, gearbeitet",
    "german, studieren+VERB+VerbForm=Part, studiert"
  })
  void eachReadingHasOneFormAndBack(String example, String reading, String word)
      throws IOException {
    Tapes grammar = Tapes.of(Tapes.example(example));
    assertThat(grammar.warnings()).isEmpty();
    assertThat(grammar.forms(reading)).containsExactly(word);
    assertThat(grammar.readings(word)).containsExactly(reading);
  }

  @ParameterizedTest
  @CsvSource({
    "kiraz, katab ktteb kateb",
    "arabic, kutaba katab",
    "tagalog, umsulat sulumat aumlis",
    "german, sagt gesag gestudiert gearbeitt gesaget"
  })
  void otherFormsAreRefused(String example, String words) throws IOException {
    Tapes grammar = Tapes.of(Tapes.example(example));
    Spaces.split(words).forEach(word -> assertThat(grammar.readings(word)).isEmpty());
  }

  @Test
  void aRootIsOneMorphWithSeveralSpans() throws IOException {
    Reading reading = Tapes.of(Tapes.example("kiraz")).compiled().analyze("katteb").get(0);
    assertThat(reading.morphs().get(1).spans())
        .containsExactly(new Span(0, 1), new Span(2, 4), new Span(5, 6));
    assertThat(reading.morphs()).hasToString("[katteb (c1vc2vc3), kttb (ktb), ae]");
    assertThat(reading.tree().orElseThrow()).hasToString("[stem pattern root vocalism]");
    assertThat(
            Tapes.of(Tapes.example("tagalog"))
                .compiled()
                .analyze("sumulat")
                .get(0)
                .morphs()
                .get(1)
                .spans())
        .containsExactly(new Span(0, 1), new Span(3, 7));
  }

  @Test
  void aRuleCanBeSwitchedOff() throws IOException {
    MultiTapeModel model = Tapes.of(Tapes.example("kiraz")).compiled();
    assertThat(model.explain("katab")).contains("<- R4 demands (v, -, a) <=> -");
    assertThat(model.interpreted(List.of("R4")).generate("ktb+VERB+Measure=Peal"))
        .containsExactly("katab");
    assertThatThrownBy(() -> model.interpreted(List.of("R9")))
        .hasMessageContaining("unknown rule 'R9'");
  }

  @Test
  void aSecondGrammarMakesVowelsOptionalAndThoseThatAreWrittenChoose() throws IOException {
    Tapes grammar =
        Tapes.of(
            Tapes.example("kiraz"),
            """
            set radical = k t b
            set vowel = a e
            surface = radical vowel
            variable C in radical
            variable V in vowel
            rule keep: C => C
            rule once: C <=> -  lexical C _
            rule vowel: V => V
            rule drop: V => -
            read \\u0331 as -
            """);
    assertThat(grammar.readings("ktb"))
        .containsExactly("ktb+VERB+Measure=Peal", "ktb+VERB+Measure=Pael");
    assertThat(grammar.readings("kteb")).containsExactly("ktb+VERB+Measure=Pael");
    assertThat(grammar.forms("ktb+VERB+Measure=Peal")).containsExactly("ktab", "ktb");
    assertThat(grammar.compiled().analyze("kt\u0331ab").get(0).morphs().get(1).spans())
        .containsExactly(new Span(0, 3), new Span(4, 5));
  }
}
