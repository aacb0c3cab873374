package org.morphwerk.terms.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagePairTest {
  @ParameterizedTest
  @CsvSource({
    "a/x.en-lv.tsv,en → lv",
    "en_US-pt_BR.tsv.gz,en-US → pt-BR",
    "de_DE.tsv,? → ?",
    "en-lv.d/my-car.tsv,? → ?"
  })
  void aFileNameMayHoldAPair(String name, String pair) {
    assertThat(LanguagePair.ofFileName(name)).hasToString(pair);
  }
}
