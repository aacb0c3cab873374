package org.morphwerk.allomorph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.support.Limit;

class AllomorphGrammarTest {
  private static final String GRAMMAR =
      """
      feature Degree = Cmp Sup
      feature Case = Gen
      category SUPER inflectional
      category DEGREE inflectional
      category GENITIVE clitic
      category NESS derivational
      category NOT prefix
      order SUPER? ADJ DEGREE?
      order (ADJ NESS | NOUN+) GENITIVE?
      fallback NOT ADJ
      morph SUPER "leg" Degree=Sup
      morph DEGREE "bb" Degree=Cmp,Sup
      morph GENITIVE "s" Case=Gen
      morph NESS "sag" NOUN {
        "sag"
        "sak" lemma "sag" before next=GENITIVE
      }
      morph NOT "un"
      """;

  private static final LexiconModel MODEL =
      Examples.of(GRAMMAR, "jo\tADJ\nunjo\tNOUN\nszep\tADJ\tnext=end,NESS\na\tNOUN\naa\tNOUN\n");

  @Test
  void anInflectionBeforeTheStemIsNoPartOfTheLemma() {
    assertThat(MODEL.analyze("legjobb")).hasToString("[jo+ADJ+Degree=Sup]");
    assertThat(MODEL.generate("jo+ADJ+Degree=Sup")).contains("legjobb");
    assertThat(MODEL.generate("jo+ADJ")).containsExactly("jo");
  }

  @Test
  void aDerivationMakesALemmaWithItsOwnPartOfSpeech() {
    assertThat(MODEL.analyze("josaks")).hasToString("[josag+NOUN+Case=Gen]");
    assertThat(MODEL.analyze("josak")).isEmpty();
    assertThat(MODEL.generate("josag+NOUN+Case=Gen")).containsExactly("josags", "josaks");
  }

  @Test
  void aContinuationClassSaysWhatMayFollow() {
    assertThat(MODEL.analyze("szepsag")).hasSize(1);
    assertThat(MODEL.analyze("szepbb")).isEmpty();
  }

  @Test
  void theFallbackGuessesOnlyAtWordsWithNoOtherReading() {
    assertThat(MODEL.analyze("unszep"))
        .singleElement()
        .returns("unszep+ADJ", Reading::notation)
        .returns(true, Reading::guessed);
    assertThat(MODEL.analyze("unjo")).hasToString("[unjo+NOUN]");
  }

  @Test
  void everyWayToPartACompoundIsFound() {
    assertThat(MODEL.analyze("aaa"))
        .extracting(reading -> reading.morphs().toString())
        .containsExactlyInAnyOrder("[a, a, a]", "[a, aa]", "[aa, a]");
  }

  @Test
  void endlessWaysToFailCostLittleAndEndlessReadingsAreCutShort() {
    List<Diagnostic> warnings = new ArrayList<>();
    assertThat(MODEL.analyze("a".repeat(999) + "x", warnings::add)).isEmpty();
    assertThat(warnings).isEmpty();
    MODEL.analyze("a".repeat(1000), warnings::add);
    assertThat(warnings).containsExactly(Limit.cutShort("a".repeat(1000)));
    assertThat(MODEL.generate("a".repeat(900) + "+NOUN+Case=Gen"))
        .containsExactly("a".repeat(900) + "s");
  }

  @Test
  void emptyMorphsInALoopEnd() {
    LexiconModel model =
        Examples.of(
            "feature A = b\ncategory Z inflectional\norder NOUN Z*\nmorph Z \"\" A=b\nmorph Z \"\"",
            "x\tNOUN");

    assertThat(model.analyze("x"))
        .extracting(Reading::notation)
        .containsExactlyInAnyOrder("x+NOUN", "x+NOUN+A=b");
    assertThat(model.generate("x+NOUN+A=b")).containsExactly("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "category X2 sufix@ 1:13: error: unknown kind 'sufix'",
        "category NOUN prefix@ 1:10: error: the name 'NOUN' is taken",
        "order NOUN DEGRE@ 1:12: error: unknown category 'DEGRE'; did you mean 'DEGREE'?",
        "order NOUN ()@ 1:13: error: an expression is expected",
        "morph NOUN \"x\"@ 1:7: error: a category of affixes is expected",
        "morph DEGREE bb@ 1:14: error: a spelling in quotes is expected",
        "morph NOT \"\"@ 1:11: error: only an inflectional morph or a clitic may be empty",
        "morph DEGREE \"x\" ADJ@ 1:7: error: only a derivational morph gives a part of speech",
        "morph DEGREE \"x\" after harmony=back@ 1:24: error: nothing defines this",
        "category Y clitic; morph Y \"y\"@ 1:26: error: no order has a place for Y"
      })
  void aBadLineGetsItsPlaceAndCause(String line, String message) {
    assertThatThrownBy(() -> Examples.of(line + "\n" + GRAMMAR, "a\tNOUN"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("g.morphs:" + message);
  }
}
