package org.morphwerk.tagger.internal.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Source;

/** Holds edits, tags and spelling to their plain definitions. */
class CorpusPartsTest {
  @ParameterizedTest
  @CsvSource({
    "gemacht,machen,gesagt,sagen",
    "häuser,haus,mäuser,maus",
    "najlepszy,lepszy,najgorszy,gorszy",
    "cities,city,parties,party"
  })
  void anEditCarriesOverToALikeWord(String form, String lemma, String other, String expected) {
    assertThat(EditTree.between(form, lemma).apply(other)).isEqualTo(expected);
  }

  @Test
  void anEditGivesItsOwnLemmaOrNone() {
    Random random = new Random(1);
    Supplier<String> words = () -> Integer.toString(random.nextInt(20_000), 3);
    int applied = 0;
    for (int i = 0; i < 5000; i++) {
      String form = words.get();
      String lemma = words.get();
      String found = EditTree.between(form, lemma).apply(form);
      assertThat(found).isIn(lemma, null);
      applied += found == null ? 0 : 1;
    }
    assertThat(applied).isGreaterThan(4500);
  }

  @Test
  void theScoresOfAllTagsAreTheSumsOfTheirParts() {
    TrainingCorpus corpus = new TrainingCorpus();
    corpus.read(
        Source.of(
            Path.of(System.getProperty("morphwerk.root"), "examples/tagger/german-train.conllu")),
        message -> {});
    TagInventory tags = TagInventory.of(corpus);
    Random random = new Random(1);
    for (int size : List.of(tags.partCount(), tags.coarseCount() + 9, 5)) {
      float[] parts = new float[size];
      for (int i = 0; i < size; i++) {
        parts[i] = random.nextInt(100);
      }
      for (int tag = 0; tag < tags.size(); tag++) {
        assertThat(tags.scores(parts)[tag]).isEqualTo(tags.score(tag, parts));
      }
    }
  }

  @Test
  void theFastPowerIsClose() {
    for (float power = -79; power < 79; power += 0.37f) {
      assertThat(Softmax.exp(power) / Math.exp(power)).isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void aTurkishTreebankHasItsOwnCapitals() {
    Orthography turkish = Orthography.of(List.of(new TrainingWord("ılık", "ılık", 0)));
    assertThat(turkish.lower("IRMAK İzmir")).isEqualTo("ırmak izmir");
    assertThat(Orthography.of(List.of(new TrainingWord("ilk", "ilk", 0))).lower("IT"))
        .isEqualTo("it");
  }
}
