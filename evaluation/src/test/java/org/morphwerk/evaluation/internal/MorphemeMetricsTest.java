package org.morphwerk.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.morphwerk.core.Source;
import org.morphwerk.evaluation.Scorer;
import org.morphwerk.evaluation.Scores;

class MorphemeMetricsTest {
  private static final String GOLD =
      "cats\tcat_N +PL\ndogs\tdog_N +PL\ncat\tcat_N\noxen\tox_N +PL\n";
  private static final String PREDICTED = "cats\tcat s\ndogs\tdog s\ncat\tc at\noxen\toxen\n";

  private static Scores compare(String gold, String predicted, String metric) {
    return new Scorer()
        .metric(metric)
        .listener(note -> {})
        .score(Source.of("gold", gold), Source.of("mine", predicted));
  }

  private static String score(String gold, String predicted, String metric) {
    return compare(gold, predicted, metric).rows(false).get(0).figures().values().toString();
  }

  @Test
  void wordPairsAreTheMeanOverAllPartners() {
    // Recall: cats (0 + 1/2) / 2, dogs 1/2, cat 0, oxen 0. Precision: cats and dogs, each 1.
    assertThat(score(GOLD, PREDICTED, "word-pairs")).isEqualTo("[100.00, 18.75, 31.58]");
    // The first alternative of walks finds its partner, and the second does not.
    assertThat(
            score(
                "walks\twalk +PL, walk +3SG\ncats\tcat +PL\nruns\trun +3SG\n",
                "walks\twalk s\ncats\tcat s\nruns\truns\n",
                "word-pairs"))
        .isEqualTo("[100.00, 50.00, 66.67]");
  }

  @Test
  void emmaMapsEachMorphemeToItsCommonestCompanion() {
    // Each predicted morph's match is in its word. +PL goes to s, which oxen lacks, and cat_N to
    // cat, which the word cat lacks: (1 + 1 + 0 + 1/2) / 4.
    assertThat(score(GOLD, PREDICTED, "emma-2")).isEqualTo("[100.00, 62.50, 76.92]");
  }

  @Test
  void commaPairsAWordWithItselfOnlyInB1() {
    // Recall in B0: 1/3, 1/2, 0, 0. In B1: 3/5, 3/4, 1/2, 1/4. Precision in B1: 1, 1, 1/2, 1.
    assertThat(score(GOLD, PREDICTED, "comma-b0")).isEqualTo("[100.00, 20.83, 34.48]");
    assertThat(score(GOLD, PREDICTED, "comma-b1")).isEqualTo("[87.50, 52.50, 65.63]");
  }

  @Test
  void theLabelsOf2010AreTheMorphemes() {
    String both =
        "cats\tcat:cat_N s:+PL\ndogs\tdog:dog_N s:+PL\ncat\tcat:cat_N\noxen\tox:ox_N en:+PL\n";
    assertThat(score(both, PREDICTED, "emma-2")).isEqualTo(score(GOLD, PREDICTED, "emma-2"));
  }

  @Test
  void bprTakesTheBestAlternativeForEachFigure() {
    // abcd: precision 1 against the first, recall 1 against the second. ef: no cut, so 1 and 0.
    assertThat(
            score("abcd\ta b c d, a bcd\nef\te f\ng\tg\n", "abcd\ta b cd\nef\tef\ng\tg\n", "bpr"))
        .isEqualTo("[100.00, 50.00, 66.67]");
  }

  @Test
  void sigmorphonFilesHaveBaseFormsCommasAndCategories() {
    String gold = "happier\thappy @@er\t100\n1,2 diols\t1,2 diol @@s\t110\ncat\tcat\t000\n";
    String predicted = "happier\thappi er\n1,2 diols\t1,2 diol s\ncat\tc at\n";
    assertThat(score(gold, predicted, "sigmorphon")).isEqualTo("[57.14, 66.67, 61.54]");
    assertThat(score(gold, predicted, "edit-distance")).isEqualTo("[0.67]");
    assertThat(
            compare(gold, predicted, "sigmorphon").rows(true).stream()
                .skip(1)
                .map(one -> one.name().replace("sigmorphon/", "") + " " + one.figures().values()))
        .containsExactly(
            "000 [0.00, 0.00, 0.00]",
            "100 [50.00, 50.00, 50.00]",
            "110 [100.00, 100.00, 100.00]",
            "morphs=1 [0.00, 0.00, 0.00]",
            "morphs=2 [50.00, 50.00, 50.00]",
            "morphs=3 [100.00, 100.00, 100.00]");
    assertThatThrownBy(() -> score(gold, predicted, "boundary"))
        .hasMessageContaining("gold:1:")
        .hasMessageContaining("spell 'happyer'");
  }
}
