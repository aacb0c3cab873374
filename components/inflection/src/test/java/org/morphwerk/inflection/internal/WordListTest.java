package org.morphwerk.inflection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.inflection.support.LexiconModel;

class WordListTest {
  private static final String RULES =
      """
      feature Tense = Pres Past
      feature Number = Sing Plur
      lexical class = a b
      paradigm odd = NOUN class=b
      form VERB {
        form Tense=Pres
        form past: Tense=Past { otherwise -> add suffix "ed" }
      }
      form NOUN {
        form Number=Sing
        form Number=Plur class=b { otherwise -> add suffix "en" }
        form plural: Number=Plur { otherwise -> add suffix "s" }
      }
      guess none
      """;
  private static final String WORDS =
      "sleep\tVERB\tpast:slep>t\n"
          + "admit\tVERB\tpast:admitt>ed\n"
          + "ox\todd\n"
          + "walk\tVERB,NOUN\n"
          + "sing\tVERB\tpast:ge<sung>en\n";

  private static LexiconModel with(String dictionary) {
    return Compiled.of(RULES, WORDS)
        .model()
        .withWords(Source.of("my.tsv", dictionary), warning -> {});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smeep\tlike sleep",
        "smeep like sleep",
        "smeep inflects like sleep",
        "smeep\tsleep",
        "smeep,sleep",
        "smeep\tVERB\tlike:sleep",
        "smeep\tverb\tpast:smep>t",
        "smeep VERB past:smept",
        "POS,Note,Lemma,Like\nVERB,my own word,smeep,sleep",
        "My words\nword;pos;like\nsmeep;VERB;sleep\n",
        "\uFEFF# mine\r\n\r\nsmeep\u00A0\tlike\tsleep \r\n"
      })
  void peopleMayWriteALineInManyWays(String dictionary) {
    assertThat(with(dictionary).generate("smeep+VERB+Tense=Past")).containsExactly("smept");
  }

  @ParameterizedTest
  @CsvSource({
    "grop like admit,grop+VERB+Tense=Past,gropped",
    "zax like ox,zax+NOUN+Number=Plur,zaxen",
    "blorf like walk,blorf+NOUN+Number=Plur,blorfs",
    "fling like sing,fling+VERB+Tense=Past,geflungen",
    "ice cream like walk,ice cream+NOUN+Number=Plur,ice creams",
    "sleep like walk,sleep+VERB+Tense=Past,sleeped",
    "C++\tNOUN,C+++NOUN+Number=Plur,C++s"
  })
  void aWordTakesOverItsModelsClassAndIrregularities(String line, String reading, String form) {
    LexiconModel model = with(line);

    assertThat(model.generate(reading)).containsExactly(form);
    assertThat(model.analyze(form)).extracting(Reading::notation).contains(reading);
  }

  @Test
  void theMorphsOfALemmaAreFittedToEachForm() {
    LexiconModel model =
        with(
            "oversleep\tlike sleep morphs:over<sleep\n"
                + "son-in-law\tNOUN\tplural:sons-in-law morphs:son+-+in+-+law\n"
                + "happiness\tNOUN\tmorphs:happi(happy)>ness");

    assertThat(model.analyze("overslept").get(0).morphs()).hasToString("[over, slep (sleep), t]");
    assertThat(model.analyze("sons-in-law").get(0).morphs())
        .hasToString("[sons (son), -, in, -, law]");
    assertThat(model.analyze("happinesss").get(0).morphs())
        .extracting(Morph::kind)
        .containsExactly(MorphKind.ROOT, MorphKind.DERIVATIONAL, MorphKind.INFLECTIONAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "blorf@ 2: error: 'blorf' needs a part of speech",
        "blorf\tVREB@ 2:7: error: unknown part of speech or paradigm 'VREB'; did you mean 'VERB'?",
        "blorf\tVERB\tpsat:x@ 2:12: error: unknown form 'psat'; did you mean 'past'?",
        "blorf\tVERB\tpast:@ 2:12: error: a value is missing",
        "blorf\tVERB\tpast:>t@ 2:12: error: a form needs a stem",
        "blorf\tVERB\tcount:many@ 2:12: error: a count is a number",
        "blorf\tVERB\tmorphs:bl+orp@ 2:12: error: the morphs must spell 'blorf'",
        "blorf\tVERB\todd@ 2:12: error: this contradicts what stands before it: pos is VERB, not"
            + " NOUN",
        "blorf\tlike snore@ 2: error: the lexicon has no lemma 'snore'",
        "blorf\tlike sleep@ 2: error: 'blorf' cannot inflect like 'sleep'",
        "blorf\tNOUN\tlike admit@ 2: error: 'admit' does not fit"
      })
  void aBadLineGetsItsPlaceAndCause(String line, String message) {
    assertThatThrownBy(() -> with("fine\tNOUN\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("my.tsv:" + message);
  }

  @Test
  void whatHasNoEffectGetsAWarning() {
    assertThat(Compiled.of(RULES, "a\tNOUN\tGender=Fem\nb\tNOUN\tpast:x\n").warnings())
        .contains(
            "w.tsv:1:8: warning: nothing defines this",
            "w.tsv:2: warning: a word with these features has no form 'past'");
  }
}
