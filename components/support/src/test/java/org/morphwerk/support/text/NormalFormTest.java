package org.morphwerk.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class NormalFormTest {
  @Test
  void offsetsLeadBackPastCombiningAccents() {
    NormalForm form = NormalForm.of("Cafe\u0301’s", true);

    assertThat(form.text()).isEqualTo("café's");
    assertThat(IntStream.rangeClosed(0, 6).map(form::original))
        .containsExactly(0, 1, 2, 3, 5, 6, 7);
  }

  @Test
  void noOffsetFallsInsideALetter() {
    NormalForm form = NormalForm.of("q\u0301😀s", false);

    assertThat(IntStream.rangeClosed(0, 5).map(form::original)).containsExactly(0, -1, 2, -1, 4, 5);
  }

  @Test
  void aSoftHyphenGoesWithTheLetterBeforeIt() {
    NormalForm form = NormalForm.of("go\u00ADing", false);

    assertThat(form.text()).isEqualTo("going");
    assertThat(form.original(2)).isEqualTo(3);
  }

  @Property(seed = "1", tries = 300)
  void composedAndDecomposedWordsAreOne(@ForAll("words") String word, @ForAll boolean lowerCase) {
    String decomposed = Normalizer.normalize(word, Normalizer.Form.NFD);

    assertThat(NormalForm.of(decomposed, lowerCase).text())
        .isEqualTo(NormalForm.of(word, lowerCase).text());
    assertThat(NormalForm.text(decomposed))
        .isEqualTo(Normalizer.normalize(word, Normalizer.Form.NFC));
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings().withChars("aAéÉİıßЙйΣς한ệ\u0301\u0323").ofMaxLength(8);
  }
}
