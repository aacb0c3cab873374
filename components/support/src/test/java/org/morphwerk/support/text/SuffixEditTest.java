package org.morphwerk.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SuffixEditTest {
  @Property(seed = "1")
  void anEditAndItsInverseJoinAnyTwoWords(
      @ForAll("words") String from, @ForAll("words") String to) {
    SuffixEdit edit = SuffixEdit.between(from, to);

    assertThat(edit.fits(from)).isTrue();
    assertThat(edit.apply(from)).isEqualTo(edit.forAnyEnding().apply(from)).isEqualTo(to);
    assertThat(edit.inverse().apply(to)).isEqualTo(from);
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of("a", "b", " ", "𝔸", "𝔹")
        .list()
        .ofMaxSize(4)
        .map(letters -> String.join("", letters));
  }

  @Test
  void doublingCarriesOverToAnyLetter() {
    assertThat(SuffixEdit.DOUBLE.apply("stop")).isEqualTo("stopp");
    assertThat(SuffixEdit.DOUBLE.inverse().apply("runn")).isEqualTo("run");
    assertThat(List.of("runn", "run", "n"))
        .filteredOn(SuffixEdit.UNDOUBLE::fits)
        .containsExactly("runn");
  }
}
