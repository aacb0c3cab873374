package org.morphwerk.segmentation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.segmentations.WordCounts;

class CrfMethodTest {
  private static final Training.Result SURFACE = ToyGold.train(ToyGold.surface(), new WordCounts());

  @Test
  void cutsWordsWithUnseenStems() {
    assertThat(SURFACE.segmenter().segment("Unblinks")).hasToString("[Un, blink, s]");
    assertThat(SURFACE.segmenter().segment("thanking")).hasToString("[thank, ing]");
    assertThat(SURFACE.segmenter().segment("thank")).hasToString("[thank]");
  }

  @Test
  void learnsLexicalFormsAndDroppedHyphens() {
    Segmenter segmenter = ToyGold.train(ToyGold.canonical());

    assertThat(segmenter.segment("rallied")).hasToString("[ralli (rally), ed]");
    assertThat(segmenter.segment("flopped")).hasToString("[flopp (flop), ed]");
    assertThat(segmenter.segment("re-sort")).hasToString("[re, - (), sort]");
    assertThat(segmenter.analyze("re-sort").get(0).notation()).isEqualTo("re+sort");
  }

  @Test
  void takesKindsFromLabelsOrInfersThem() {
    assertThat(ToyGold.train(ToyGold.labelled()).segment("unblinker's"))
        .extracting(morph -> morph.kind().label())
        .containsExactly("prefix", "root", "derivational", "clitic");
    assertThat(SURFACE.segmenter().segment("unblinks"))
        .extracting(Morph::kind)
        .containsExactly(MorphKind.PREFIX, MorphKind.ROOT, MorphKind.SUFFIX);
  }

  @Test
  void anAlternativeServesAsWellAsTheFirstAnalysis() {
    // The first analyses disagree among themselves, and only the second ones show a rule.
    String gold =
        ToyGold.lines("bam dol fik gur hep", "#ton\t#ton, # ton")
            + ToyGold.lines("jav kum lix mob nuz", "#ton\t#t on, # ton")
            + ToyGold.lines("pef quil ras sug vod", "#ton\t#to n, # ton");

    assertThat(ToyGold.train(gold).segment("wikton")).hasToString("[wik, ton]");
  }

  @Test
  void theWordListShowsStemsThatNoGoldWordHas() {
    List<String> stems =
        new Random(1)
            .ints(400, 0, 1 << 30)
            .mapToObj(
                bits -> Integer.toString(bits, 36).replaceAll("\\d", "") + (char) ('a' + bits % 26))
            .filter(stem -> stem.length() > 3)
            .toList();
    WordCounts words = new WordCounts();
    stems.forEach(stem -> words.add(stem, 50, SourceLocation.NOWHERE));
    List<String> lines =
        IntStream.range(0, stems.size() / 2)
            .mapToObj(i -> stems.get(2 * i) + " " + stems.get(2 * i + 1))
            .map(morphs -> morphs.replace(" ", "") + "\t" + morphs)
            .toList();
    String gold = String.join("\n", lines.subList(30, lines.size()));

    assertThat(right(ToyGold.train(gold, words).segmenter(), lines.subList(0, 30)))
        .isGreaterThan(27);
    assertThat(right(ToyGold.train(gold), lines.subList(0, 30))).isLessThan(24);
  }

  private static long right(Segmenter segmenter, List<String> lines) {
    return lines.stream()
        .map(line -> List.of(line.split("[\t ]")))
        .filter(
            cells ->
                segmenter.segment(cells.get(0)).toString().equals(cells.subList(1, 3).toString()))
        .count();
  }

  @Test
  void allAnalysesComeBestFirstAndTheirProbabilitiesAddUp() {
    List<Reading> all = ((Segmenter) SURFACE.segmenter()).best("unfed", 100);

    assertThat(all).hasSize(16).extracting(Reading::morphs).doesNotHaveDuplicates();
    assertThat(all.get(0).morphs()).isEqualTo(SURFACE.segmenter().segment("unfed"));
    assertThat(all).extracting(Reading::score).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(all.stream().mapToDouble(reading -> Math.exp(reading.score())).sum())
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void theSameSeedGivesTheSameBytesInAnyOrderOfLines() {
    List<String> lines = new ArrayList<>(ToyGold.surface().lines().toList());
    Collections.shuffle(lines, new Random(1));
    String gold = String.join("\r\n", lines);

    assertThat(ToyGold.train(gold, new WordCounts()).build().bytes())
        .isEqualTo(SURFACE.build().bytes());
    assertThat(ToyGold.train(gold, new WordCounts(), "seed", "2").segmenter().analyze("unfed"))
        .isNotEqualTo(SURFACE.segmenter().analyze("unfed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\ta", "cats\tcat s", "a\0b\ta \0b", "😀a😀\t😀 a😀"})
  void oneGoldWordIsEnoughToTrainOn(String line) {
    String word = line.substring(0, line.indexOf('\t'));

    assertThat(ToyGold.train(line).segment(word).stream().map(Morph::surface))
        .containsExactly(line.substring(word.length() + 1).split(" "));
  }

  @Test
  void aMorphMayBeLongerThanAnyPattern() {
    String stem = "ab".repeat(100);

    assertThat(ToyGold.train(ToyGold.surface() + stem + "ed\t" + stem + " ed").segment(stem + "ed"))
        .extracting(Morph::surface)
        .containsExactly(stem, "ed");
  }

  @Test
  void whatCannotBeLearnedIsRefused() {
    assertThatThrownBy(() -> ToyGold.train("walked\twalk_V +PAST\n"))
        .hasMessageContaining("gold:1")
        .hasMessageContaining("shows no cuts to learn");
    assertThatThrownBy(() -> ToyGold.train("cats\tcat s", new WordCounts(), "method", "mdl"))
        .hasMessageContaining("cannot learn from gold words");
    assertThatThrownBy(() -> ToyWords.train(ToyWords.english(), "method", "crf"))
        .hasMessageContaining("needs gold words");
  }
}
