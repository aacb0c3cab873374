package org.morphwerk.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataModelTest {
  @Test
  void featuresAreSortedAsInConllu() {
    Features features = Features.parse("NumType=Card|Number=Plur|Case=Nom,Acc");

    assertThat(features).hasToString("Case=Acc,Nom|Number=Plur|NumType=Card");
    assertThat(features.values("Case")).containsExactly("Acc", "Nom");
    assertThat(features.values("Mood")).isEmpty();
    assertThat(Features.parse("_")).isEqualTo(Features.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Case", "=Nom", "Case=", "Case=Nom|", "Case=Nom,"})
  void malformedFeaturesAreRefused(String text) {
    assertThatThrownBy(() -> Features.parse(text)).hasMessageContaining("is not Name=Value");
  }

  @Test
  void aMorphShowsItsLexicalFormWhereThatDiffers() {
    assertThat(Morph.of("unhappier", 2, 7, "happy", MorphKind.ROOT)).hasToString("happi (happy)");
    assertThat(Morph.of("Dogs", 0, 3, "dog", MorphKind.ROOT)).hasToString("Dog");
  }

  @Test
  void aDiagnosticShowsTheLineAndPointsAtTheColumn() {
    assertThat(new SourceLocation("a.yaml", 12, 5, "one\ttwo \u001b").error("bad"))
        .hasMessage("a.yaml:12:5: error: bad\n  12 | one two \uFFFD\n     |     ^");
  }

  @Test
  void aLongLineIsShownAroundItsFault() {
    String line = "a".repeat(500) + "X" + "b".repeat(500);

    List<String> shown =
        new SourceLocation("f", 1, 501, line).warning("odd").toString().lines().toList();

    assertThat(shown.get(1)).hasSizeLessThan(120);
    assertThat(shown.get(1).charAt(shown.get(2).indexOf('^'))).isEqualTo('X');
  }
}
