package org.morphwerk.inflection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Span;
import org.morphwerk.support.Limit;

class RulesTest {
  private static final String HEAD =
      """
      feature Number = Sing Plur
      class V = a e i o u
      map up = a>e e>i ou>u
      """;

  private static final String VERBS =
      """
      feature Tense = Pres Fut
      feature Person = 1 2
      lexical class = plain odd
      form VERB {
        form Tense=Pres class=odd { otherwise -> add suffix "x" }
        form Tense=Pres
        form future: Tense=Fut gloss FUT {
          otherwise -> add suffix "r"
          form mine: Person=1 gloss 1 { otherwise -> add suffix "ai" }
          form Person=2 gloss 2 { otherwise -> add suffix "as" or add suffix "es" }
        }
      }
      guess none
      """;

  private static Compiled plural(String clauses) {
    return Compiled.of(HEAD + "form NOUN Number=Plur {\n" + clauses + "\n}", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "otherwise -> add suffix \"s\"@ kat@ kats@ [kat, s]",
        "otherwise -> add prefix \"ge\", add suffix \"t\"@ mach@ gemacht@ [ge, mach, t]",
        "^ c=!V -> add infix \"um\" after c@ sulat@ sumulat@ [sulat, um]",
        "c=!V $ -> add infix \"i\" before c@ kat@ kait@ [kat, i]",
        "otherwise -> delete suffix \"us\", add suffix \"i\"@ cactus@ cacti@ [cact (cactus), i]",
        "otherwise -> delete prefix \"u\"@ umu@ mu@ [mu (umu)]",
        "c=\"r\" $ -> delete infix \"o\" before c@ bokor@ bokr@ [bokr (bokor)]",
        "v=V !V $ -> delete v@ bokor@ bokr@ [bokr (bokor)]",
        "otherwise -> replace prefix \"k\" with \"ch\"@ kat@ chat@ [chat (kat)]",
        "^ c=!V -> replace infix \"a\" with \"ee\" after c@ kat@ keet@ [keet (kat)]",
        "a=V b=!V $ -> replace a with b, replace b with a@ kat@ kta@ [kta (kat)]",
        "c=!V $ -> replace c with c c, add suffix \"e\"@ kat@ katte@ [katt (kat), e]",
        "v=(\"ou\" | V) !V+ $ -> map v with up@ mous@ mus@ [mus (mous)]",
        "v=V !V+ $ -> map v with up@ kit@ kit@ [kit]",
        "^ w=.+ $ -> add suffix w@ 𐐷a@ 𐐷a𐐷a@ [𐐷a, 𐐷a]",
        "^ s=(!V? V) -> add prefix s@ sulat@ susulat@ [su, sulat]"
      })
  void eachOperationRunsBothWays(String clause, String lemma, String form, String morphs) {
    InflectionModel model = plural(clause).model();

    assertThat(model.generate(lemma + "+NOUN")).containsExactly(form);
    assertThat(model.analyze(form))
        .filteredOn(reading -> reading.lemma().equals(Optional.of(lemma)))
        .singleElement()
        .satisfies(reading -> assertThat(reading.morphs()).hasToString(morphs));
  }

  @Test
  void anInfixPartsTheRootIntoSpans() {
    assertThat(
            plural("^ c=!V -> add infix \"um\" after c")
                .model()
                .analyze("sumulat")
                .get(0)
                .morphs()
                .get(0)
                .spans())
        .containsExactly(new Span(0, 1), new Span(3, 7));
  }

  @Test
  void aParseThatAnEarlierClauseWouldHaveTakenDoesNotCount() {
    Compiled english =
        plural("\"x\" $ -> add suffix \"es\"\n\"z\" $ -> none\notherwise -> add suffix \"s\"");

    assertThat(english.readings("boxes"))
        .containsExactly("box+NOUN+Number=Plur", "boxe+NOUN+Number=Plur");
    assertThat(english.readings("boxs")).isEmpty();
    assertThat(english.readings("fezs")).isEmpty();
    assertThat(english.model().explain("boxs")).contains("the NOUN box gives boxes");
  }

  @Test
  void theLexiconGivesStemsFormsGapsAndClasses() {
    Compiled verbs =
        Compiled.of(
            VERBS,
            "parle\tVERB\n"
                + "alle\tVERB\tfuture:ir\n"
                + "sta\tVERB\tmine:fui/* class=odd\n"
                + "pleu\tVERB\tmine:-\n");

    assertThat(verbs.model().generate("alle+VERB+Tense=Fut"))
        .containsExactly("irai", "iras", "ires");
    assertThat(verbs.model().generate("sta+VERB"))
        .containsExactly("stax", "fui", "staras", "starai", "stares");
    assertThat(verbs.model().generate("pleu+VERB+Person=1|Tense=Fut")).doesNotContain("pleurai");
    assertThat(verbs.readings("iras")).containsExactly("alle+VERB+Person=2|Tense=Fut");
    assertThat(verbs.readings("alleras")).isEmpty();
    assertThat(verbs.readings("sta")).isEmpty();
    assertThat(verbs.model().analyze("parlerai").get(0).morphs())
        .extracting(Morph::tags)
        .containsExactly(List.of(), List.of("FUT"), List.of("1"));
    assertThat(verbs.model().analyze("irai").get(0).morphs().get(1).tags())
        .containsExactly("FUT", "1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parle",
        "parle+VERB+Tense",
        "parle+VERB+Tense=Past",
        "parle+VERB+Numbr=Plur",
        "parle+NOUN",
        "+VERB",
        "x+VERB"
      })
  void whatCannotBeGeneratedGivesNothing(String reading) {
    assertThat(Compiled.of(VERBS, "parle\tVERB").model().generate(reading)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "Vw $ -> keep@ 5:1: error: unknown class 'Vw'; did you mean 'V'?",
        "V $ add suffix \"s\"@ 5:5: error: '->' is expected here, not 'add'",
        "V $ -> ad suffix \"s\"@ 5:8: error: unknown operation 'ad'; did you mean 'add'?",
        "V $ -> add suffix s@ 5:19: error: the pattern has no part called 's'",
        "V $ -> add infix \"s\"@ 5:21: error: 'before' or 'after'",
        "v=V -> map v with upp@ 5:19: error: unknown map 'upp'",
        "(v=V)? -> keep@ 5:2: error: a part can be named only outside brackets",
        "v=V+ -> delete v@ 5:9: error: this cannot be undone",
        "v=V -> delete v, map v with up@ 5:18: error: 'v' has been changed already",
        "\"a\" | \"b\" -> keep@ 5:5: error: alternatives go in round brackets",
        "form Number=Sing Number=Plur@ 5:18: error: this contradicts"
      })
  void aBadClauseGetsItsPlaceAndCause(String clause, String message) {
    assertThatThrownBy(() -> plural(clause))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("r.infl:" + message);
  }

  @Test
  void allFaultsAreReportedInOneRun() {
    assertThatThrownBy(
            () ->
                Compiled.of(
                    "featur A = b\n\"a\" -> keep\nform { }\nclass V = a\nclass V = e\nlet a = a",
                    ""))
        .hasMessageContainingAll(
            "1:1: error: unknown statement 'featur'",
            "2:1: error: a clause belongs in",
            "3:1: error: this form needs a part of speech",
            "5:7: error: the name 'V' is taken",
            "6:9: error: unknown class 'a'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "V $ -> keep;\"a\" $ -> none@ 5:13: warning: this clause is unreachable: every word that it"
            + " matches is taken on line 5",
        "V $ -> keep;!V $ -> keep;otherwise -> none@ 5:26: warning: this clause is unreachable",
        "form Number=Sing; form@ 5:1: warning: no word reaches this form: above it Number is Plur,"
            + " not Sing",
        "form; form@ 5:7: warning: no word reaches this form: that on line 5",
        "form Numbr=Plur@ 5:6: warning: nothing defines this, so it is left out: unknown feature"
            + " 'Numbr'; did you mean 'Number'?",
        "form Number=Dual@ 5:6: warning: nothing defines this, so it is left out: unknown value of"
            + " Number 'Dual'"
      })
  void whatCanHaveNoEffectGetsAWarning(String clauses, String message) {
    assertThat(plural(clauses).warnings()).contains("r.infl:" + message);
  }

  @Test
  void aClauseThatSomeWordStillReachesGetsNone() {
    assertThat(plural("\"a\" $ -> none\n^ V -> none\nV $ -> keep\notherwise -> keep").warnings())
        .isEmpty();
  }

  @Test
  void aPatternThatExplodesIsRefused() {
    assertThatThrownBy(
            () ->
                plural(
                    "^ .* \"a\"" + " .".repeat(40) + " \"b\" .*" + " .".repeat(30) + " $ -> keep"))
        .hasMessageContainingAll("r.infl:5:", "over the limit");
  }

  @Test
  void undoingManyDeletionsInALongWordStops() {
    InflectionModel model =
        plural("a=V b=V c=V d=V -> delete a, delete b, delete c, delete d").model();

    List<Diagnostic> warnings = new ArrayList<>();
    model.analyze("kt".repeat(400), warnings::add);
    assertThat(warnings).containsExactly(Limit.cutShort("kt".repeat(400)));
  }
}
