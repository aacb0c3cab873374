package org.morphwerk.allomorph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Models;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.support.text.TextSource;

class ExamplesTest {
  private static final LexiconModel HUNGARIAN = Examples.load("hungarian/hungarian");

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "german@ Haus+NOUN+Number=Plur@ Häuser",
        "german@ Apfel+NOUN+Number=Plur@ Äpfel",
        "german@ Dach+NOUN+Number=Plur@ Dächer",
        "german@ Zeitung+NOUN+Number=Plur@ Zeitungen",
        "german@ alt+ADJ+Degree=Cmp@ älter",
        "german@ dunkel+ADJ+Degree=Cmp@ dunkler",
        "german@ gut+ADJ+Degree=Cmp@ besser",
        "german@ machen+VERB+VerbForm=Part@ gemacht",
        "german@ besuchen+VERB+VerbForm=Part@ besucht",
        "german@ gehen+VERB+VerbForm=Part@ gegangen",
        "french@ manger+VERB+Number=Plur|Person=1|Tense=Pres@ mangeons",
        "french@ acheter+VERB+Number=Sing|Person=3|Tense=Pres@ achète",
        "french@ aller+VERB+Number=Plur|Person=1|Tense=Fut@ irons",
        "french@ tenir+VERB+Number=Plur|Person=3|Tense=Pres@ tiennent",
        "french@ choisir+VERB+Number=Sing|Person=3|Tense=Imp@ choisissait",
        "infixation@ sulat+VERB+Voice=Act@ sumulat",
        "infixation@ alis+VERB+Voice=Act@ umalis",
        "reduplication@ buku+NOUN+Number=Plur@ buku-buku",
        "reduplication@ sulat+VERB+Aspect=Prosp@ susulat"
      })
  void theRuleFilesInflect(String name, String reading, String form) {
    assertThat(Examples.load("inflection/" + name).generate(reading)).containsExactly(form);
  }

  @Test
  void szemetekIsYourEyesOrRubbish() {
    assertThat(HUNGARIAN.analyze("szemetek"))
        .extracting(Reading::notation, reading -> reading.morphs().toString())
        .containsExactly(
            tuple(
                "szem+NOUN+Case=Nom|Number=Sing|Number[psor]=Plur|Person[psor]=2",
                "[szem, etek (tok)]"),
            tuple("szemét+NOUN+Case=Nom|Number=Plur", "[szemet (szemét), ek (k)]"));
    assertThat(HUNGARIAN.stems("szemetek")).containsExactly("szem", "szemét");
  }

  @Test
  void thePapersLongWordIsTakenApartAndPutTogether() {
    Reading reading = HUNGARIAN.analyze("elszámítógépezgethettem").get(0);

    assertThat(reading.notation())
        .isEqualTo("elszámítógépezget+VERB+Definite=Ind|Mood=Pot|Number=Sing|Person=1|Tense=Past");
    assertThat(reading.morphs())
        .extracting(morph -> morph.surface() + ":" + morph.kind().label())
        .containsExactly(
            "el:prefix",
            "számít:root",
            "ó:derivational",
            "gép:root",
            "ez:derivational",
            "get:derivational",
            "het:inflectional",
            "tem:inflectional");
    assertThat(HUNGARIAN.generate(reading.notation())).containsExactly("elszámítógépezgethettem");
    assertThat(HUNGARIAN.stems("elszámítógépezgethettem"))
        .containsExactly("elszámítógépezget", "számít", "gép");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "házek@ link is a, not e",
        "szemétek@ not PLURAL",
        "bokr@ cannot end a word",
        "almaban@ not CASE",
        "kérhatok@ harmony is front, not back"
      })
  void anUnlicensedJointIsRefusedAndExplained(String word, String reason) {
    assertThat(HUNGARIAN.analyze(word)).isEmpty();
    assertThat(HUNGARIAN.explain(word)).contains(reason);
  }

  @Test
  void spansAreOffsetsIntoTheWordAsItWasGiven() {
    assertThat(HUNGARIAN.analyze("HA\u0301ZAKBAN").get(0).morphs())
        .extracting(Morph::surface, Morph::lexicalForm, Morph::end)
        .containsExactly(tuple("HA\u0301Z", "ház", 4), tuple("AK", "k", 6), tuple("BAN", "ban", 9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inflection/german",
        "inflection/french",
        "inflection/infixation",
        "inflection/reduplication",
        "hungarian/hungarian"
      })
  void whateverIsGeneratedAnalysesBack(String name) {
    LexiconModel model = Examples.load(name);
    List<String> lemmas =
        new ArrayList<>(
            Examples.words(Examples.sources(name)).stream().map(Lexeme::lemma).toList());
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      String made =
          ""
              + "pzkv".charAt(random.nextInt(4))
              + "aoiu".charAt(random.nextInt(4))
              + "zgcl".charAt(random.nextInt(4))
              + List.of("", "er", "ir", "en", "ig", "a").get(random.nextInt(6));
      lemmas.add(
          random.nextInt(4) > 0
              ? made
              : List.of("el", "kutya", "Ver").get(random.nextInt(3))
                  + lemmas.get(random.nextInt(lemmas.size()))
                  + List.of("", "ung", "oz").get(random.nextInt(3)));
    }
    int checked = 0;
    for (String lemma : lemmas) {
      for (String pos : List.of("NOUN", "VERB", "ADJ")) {
        for (String form : model.generate(lemma + "+" + pos)) {
          List<Reading> readings =
              model.analyze(form).stream()
                  .filter(reading -> reading.notation().startsWith(lemma + "+" + pos))
                  .toList();
          assertThat(readings).as("%s from %s", form, lemma).isNotEmpty();
          for (Reading reading : readings) {
            assertThat(model.generate(reading.notation())).contains(form);
            assertThat(reading.morphs().stream().mapToInt(morph -> morph.surface().length()).sum())
                .isEqualTo(form.length());
          }
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  /** The rules in reverse are the slow twin of the allomorphs that they make ahead of time. */
  @ParameterizedTest
  @ValueSource(strings = {"german", "french", "infixation", "reduplication"})
  void bothEnginesGiveTheSameReadings(String name) {
    List<TextSource> sources = Examples.sources("inflection/" + name);
    sources.add(
        Examples.text("more.tsv", name.equals("infixation") ? "sulat\tVERB" : "buku\tNOUN"));
    LexiconModel rules = Examples.load(sources);
    sources.add(Examples.text("none.morphs", ""));
    LexiconModel allomorphs = Examples.load(sources);

    assertThat(allomorphs).doesNotHaveSameClassAs(rules);
    for (Lexeme word : Examples.words(sources)) {
      List<String> forms = rules.generate(word.lemma() + "+" + word.pos());
      assertThat(allomorphs.generate(word.lemma() + "+" + word.pos()))
          .containsExactlyInAnyOrderElementsOf(forms);
      for (String form : forms) {
        for (String spelling :
            List.of(form, "z" + form, form + "e", form.toUpperCase(Locale.ROOT))) {
          assertThat(allomorphs.analyze(spelling))
              .as(spelling)
              .containsExactlyInAnyOrderElementsOf(rules.analyze(spelling));
        }
      }
    }
  }

  @Test
  void theSameSourcesGiveTheSameBytes(@TempDir Path folder) throws IOException {
    for (String name : List.of("a.mwm", "b.mwm")) {
      LexiconCompiler compiler = new LexiconCompiler().strict(true);
      Stream.of("infl", "morphs", "tsv")
          .forEach(
              extension ->
                  compiler.source(Examples.FOLDER.resolve("hungarian/hungarian." + extension)));
      compiler.compile(folder.resolve(name));
    }

    assertThat(folder.resolve("a.mwm")).hasSameBinaryContentAs(folder.resolve("b.mwm"));
    assertThat(
            Models.load(folder.resolve("a.mwm").toString(), Generator.class)
                .generate("alma+NOUN+Case=Acc|Number=Plur"))
        .containsExactly("almákat");
  }
}
