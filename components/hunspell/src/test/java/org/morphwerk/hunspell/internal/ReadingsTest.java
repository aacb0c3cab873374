package org.morphwerk.hunspell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;

class ReadingsTest {
  private static final HunspellModel TAGGED =
      Dictionaries.of(
          "COMPOUNDFLAG C;PFX U Y 1;PFX U 0 un . dp:un;SFX A Y 2;SFX A e able/S e ds:able_adj;"
              + "SFX A e ablest e ds:able_adj is:sup;SFX S Y 1;SFX S 0 s . is:pl",
          "move/AU po:verb;mouse/C po:noun;mice/C\tst:mouse po:noun is:pl;trap/CS po:noun;sunset/S"
              + " po:noun hy:3");
  private static final HunspellModel PLAIN =
      Dictionaries.of(
          "COMPOUNDBEGIN x;COMPOUNDEND z;NEEDAFFIX h;ONLYINCOMPOUND o;COMPOUNDPERMITFLAG"
              + " c;CHECKSHARPS;ICONV 1;ICONV ﬂ fl;SFX j Y 1;SFX j 0 0/xoc .;SFX p Y 1;SFX p aus"
              + " äuser aus;PFX l Y 1;PFX l 0 l' .",
          "Arbeit;Arbeits/hj;Haus/pl;haus/pzo;Fuß/j;fluß/zo");

  @Test
  void aDerivedWordHasItsOwnLemmaAndThenItsBase() {
    assertThat(TAGGED.analyze("unmovables"))
        .extracting(reading -> reading.lemma().orElseThrow() + " " + reading.pos().orElseThrow())
        .containsExactly("unmovable ADJ", "move VERB");
    assertThat(TAGGED.analyze("movablest").get(0).lemma()).contains("movable");
  }

  @Test
  void morphsHaveSpansKindsAndTags() {
    assertThat(TAGGED.segment("Unmovables"))
        .hasToString("[Un, mov (move), able, s]")
        .extracting(morph -> morph.kind().label() + morph.tags())
        .containsExactly("prefix[un]", "root[verb]", "derivational[able_adj]", "inflectional[pl]");
  }

  @Test
  void compoundsShowTheirPartsWhetherBuiltOrListed() {
    assertThat(TAGGED.analyze("micetraps"))
        .extracting(Reading::notation)
        .containsExactly("micetrap[mouse+trap]+noun+pl");
    assertThat(TAGGED.stems("sunsets")).containsExactly("sunset", "sun", "set");
  }

  @Test
  void formsForCompoundsLeadBackToTheirWords() {
    assertThat(PLAIN.segment("Arbeitshäuser"))
        .extracting(
            morph -> morph.surface() + "=" + morph.lexicalForm() + " " + morph.kind().label())
        .containsExactly("Arbeit=Arbeit root", "s=s linking", "häus=Haus root", "er=er suffix");
    assertThat(PLAIN.analyze("l'Haus").get(0).lemma()).contains("Haus");
  }

  @Test
  void spansAreThoseOfTheWordAsItWasGiven() {
    assertThat(PLAIN.segment("FUSSHAUS."))
        .extracting(Morph::surface)
        .containsExactly("FUSS", "HAUS", ".");
    assertThat(PLAIN.segment("Fußﬂuß")).extracting(Morph::surface).containsExactly("Fuß", "ﬂuß");
    assertThat(PLAIN.segment("Ha\u0308user"))
        .extracting(Morph::surface)
        .containsExactly("Ha\u0308us", "er");
  }

  @Test
  void twoPrefixesComeInTheirOrder() {
    HunspellModel model =
        Dictionaries.of(
            "COMPLEXPREFIXES;OCONV 1;OCONV k c;PFX A Y 1;PFX A 0 na/B . ip:pres;PFX B Y 1;PFX B 0"
                + " tu . ip:we",
            "kula/A");

    assertThat(model.segment("tunakula")).hasToString("[tu, na, kula (cula)]");
    assertThat(model.analyze("tunakula").get(0).lemma()).contains("cula");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mice", "traps", "unmovables", "movablest", "mousetraps", "sunsets"})
  void eachReadingGeneratesItsWord(String word) {
    assertThat(TAGGED.analyze(word))
        .isNotEmpty()
        .allSatisfy(
            reading -> assertThat(TAGGED.generate(reading.notation())).containsExactly(word));
  }

  @Test
  void explainSaysWhyAnEntryMayNotStand() {
    assertThat(PLAIN.explain("haus")).contains("stands only in compounds");
    assertThat(PLAIN.explain("Häuser")).contains("Häus (Haus) root, er suffix");
  }

  @Property(seed = "1", tries = 3000)
  void morphsSpellAnyWord(@ForAll("words") String word) {
    for (HunspellModel model : List.of(TAGGED, PLAIN)) {
      assertThat(model.segment(word).stream().map(Morph::surface).collect(Collectors.joining()))
          .isEqualTo(word.replace(" ", ""));
      assertThat(model.analyze(word))
          .allSatisfy(
              reading ->
                  assertThat(
                          reading.morphs().stream()
                              .map(morph -> word.substring(morph.begin(), morph.end()))
                              .collect(Collectors.joining()))
                      .isEqualTo(word));
    }
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of(
            "Fuß", "FUSS", "haus", "HAUS", "ﬂuß", "trap", "mice", "s", "-", ".", "l’", "\u00AD",
            "7", " ", "😀")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }
}
