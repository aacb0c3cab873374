package org.morphwerk.segmentation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.segmentations.WordCounts;

class MdlMethodTest {
  private static final Training.Result TRAINED = ToyWords.train(agglutinating());

  /** Each stem has about half of the forms that three slots of suffixes give. */
  private static WordCounts agglutinating() {
    Random random = new Random(1);
    WordCounts words = new WordCounts();
    for (String stem :
        ("kitap okul yol kapak bardak duvar orman bulut kuzgun toprak balkon havuz tavuk sabun"
                + " koltuk yaprak pazar zaman kumsal horoz tabak sokak yastuk boyun vapur")
            .split(" ")) {
      words.add(stem, 100, SourceLocation.NOWHERE);
      for (String number : List.of("", "lar")) {
        for (String owner : List.of("", "imiz", "iniz")) {
          for (String place : List.of("", "de", "gen", "che")) {
            if (random.nextBoolean() && !(stem + number).equals("vapurlar")) {
              words.add(stem + number + owner + place, 5, SourceLocation.NOWHERE);
            }
          }
        }
      }
    }
    return words;
  }

  @Test
  void isChosenWhereNoProfileFits() {
    assertThat(TRAINED.provenance()).containsEntry("method", "mdl");
    assertThat(ToyWords.train(ToyWords.english()).provenance())
        .containsEntry("method", "transitional");
    assertThat(ToyWords.train(agglutinating(), "threshold", "0.5").provenance())
        .containsEntry("method", "transitional");
  }

  @Test
  void cutsAChainOfSuffixesInAWordThatIsNotListed() {
    assertThat(TRAINED.segmenter().segment("vapurlarimizde"))
        .extracting(morph -> morph.surface() + " " + morph.kind().label())
        .startsWith("vapur root", "lar suffix")
        .hasSizeGreaterThan(2);
  }

  @Test
  void leavesStemsWholeAndCutsHyphens() {
    assertThat(TRAINED.segmenter().segment("bardak-orman")).hasToString("[bardak, -, orman]");
  }

  @Test
  void theSameListGivesTheSameBytes() {
    assertThat(ToyWords.train(agglutinating()).build().bytes()).isEqualTo(TRAINED.build().bytes());
  }

  @Test
  void aParameterOfAnotherMethodIsRefused() {
    assertThatThrownBy(() -> ToyWords.train(agglutinating(), "method", "mdl", "min-stem", "2"))
        .hasMessageContaining("min-stem is for transitional and tang");
  }
}
