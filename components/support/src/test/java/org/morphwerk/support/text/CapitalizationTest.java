package org.morphwerk.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CapitalizationTest {
  private static final Locale TURKISH = Locale.forLanguageTag("tr");

  @Test
  void aWordInCapitalsMayBeACommonWordOrAName() {
    assertThat(Capitalization.fromAllCaps("PARIS", Locale.ROOT)).containsExactly("paris", "Paris");
    assertThat(Capitalization.fromAllCaps("İZMIR", TURKISH)).containsExactly("izmır", "İzmır");
    assertThat(Capitalization.fromAllCaps("İZ", Locale.ROOT)).endsWith("İz");
    assertThat(Capitalization.fromAllCaps("ΩΣ", Locale.ROOT)).containsExactly("ως", "Ως");
    assertThat(Capitalization.fromAllCaps("3D", Locale.ROOT)).containsExactly("3d");
  }

  @Test
  void onlyTheFirstLetterChanges() {
    assertThat(Capitalization.capitalize("iPod")).isEqualTo("IPod");
    assertThat(Capitalization.capitalize("𐐨𐐨")).isEqualTo("𐐀𐐨");
    assertThat(Capitalization.decapitalize("IRMAK", TURKISH)).isEqualTo("ıRMAK");
    assertThat(Capitalization.capitalize("") + Capitalization.decapitalize("", TURKISH)).isEmpty();
  }

  @Test
  void theFirstSpellingWithResultsWins() {
    Map<String, List<Integer>> lexicon = Map.of("a", List.of(), "b", List.of(1), "c", List.of(2));

    assertThat(Capitalization.firstFound(List.of("a", "b", "c"), lexicon::get)).containsExactly(1);
    assertThat(Capitalization.firstFound(List.of("a"), lexicon::get)).isEmpty();
  }
}
