package org.morphwerk.segmentation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.Segmenter;

class TangMethodTest {
  /** Analyses with these suffixes, which are used more the later they are named. */
  private static TrainedSegmenter tang(String list, String... suffixes) {
    NavigableMap<String, Integer> uses = new TreeMap<>();
    Arrays.stream(suffixes).forEach(suffix -> uses.put(suffix, uses.size() + 1));
    WordTrees vocabulary = WordTrees.of(ToyWords.counted(list).toMap(true), Integer.MAX_VALUE);
    return new TrainedSegmenter(
        new TangMethod(
            vocabulary,
            Profiles.load("en", warning -> {}),
            new TreeMap<>(Map.of("en", 1)),
            uses,
            0.4,
            1),
        true);
  }

  @Test
  void theLowestTransitionSettlesIntersectionalAmbiguity() {
    // P(i|act) = 3/10 and P(o|acti) = 1/3: both pass the filter.
    TrainedSegmenter segmenter = tang("7 act, 1 action, 2 active", "ion", "on");

    assertThat(segmenter.segment("action")).hasToString("[act, ion]");
    assertThat(segmenter.explain("action"))
        .contains("act|ion  0.300", "acti|on  0.333", "→ act|ion: the lowest transition");
  }

  @Test
  void theFilterSettlesCombinatoryAmbiguity() {
    assertThat(tang("6 pot, 4 potion", "ion").segment("potion")).hasToString("[potion]");
    assertThat(tang("7 pot, 4 potion", "ion").segment("potion")).hasToString("[pot, ion]");
  }

  @Test
  void anUnseenTransitionIsCutIfTheRestIsAWord() {
    TrainedSegmenter segmenter = tang("5 code");

    assertThat(segmenter.segment("encode")).hasToString("[en, code]");
    assertThat(segmenter.segment("engine")).hasToString("[engine]");
  }

  @Test
  void amongUnseenTransitionsTheMostUsedAffixWins() {
    assertThat(tang("5 code", "on", "ion").segment("pilation")).hasToString("[pilat, ion]");
    assertThat(tang("5 code", "ion", "on").segment("pilation")).hasToString("[pilati, on]");
  }

  @Test
  void theOrderIsPossessivePreInflectionalInflectionalDerivational() {
    TrainedSegmenter segmenter = tang("90 dark, 9 darken, 5 dog, 5 dogs", "en");

    assertThat(segmenter.segment("darkenedness's"))
        .extracting(morph -> morph + ":" + morph.kind().label())
        .containsExactly(
            "dark:root", "en:derivational", "ed:inflectional", "ness:derivational", "'s:clitic");
    assertThat(tang("90 dog, 5 dogs", "en").segment("dogsen")).hasToString("[dogs, en]");
  }

  @Test
  void anAffixMustPassInMoreThanOneWordOfTwenty() {
    String others =
        IntStream.range(0, 18)
            .mapToObj(i -> ", 1 " + (char) ('a' + i) + "qz")
            .collect(Collectors.joining());

    assertThat(learned("9 walk, 1 walkz" + others).segment("walkz")).hasToString("[walk, z]");
    assertThat(learned("9 walk, 1 walkz, 1 yqz" + others).segment("walkz")).hasToString("[walkz]");
  }

  @Test
  void onlyTheDictionaryVouchesForAStem() {
    String list = "50 the, 9 walk, 1 walkz";

    assertThat(learned(list, "dictionary-size", "2").segment("walkz")).hasToString("[walk, z]");
    assertThat(learned(list, "dictionary-size", "1").segment("walkz")).hasToString("[walkz]");
  }

  @Test
  void anAffixMadeOfTwoBetterOnesIsPruned() {
    Map<String, AffixScores.Scored> affixes = new HashMap<>();
    Map.of("er", 9, "s", 8, "ers", 7, "ing", 3, "ings", 4)
        .forEach((affix, score) -> affixes.put(affix, new AffixScores.Scored(1, score)));

    AffixScores.prune(affixes, AffixScores.Scored::score, (first, second) -> List.of(first));

    assertThat(affixes).containsOnlyKeys("er", "s", "ing", "ings");
  }

  private static Segmenter learned(String list, String... parameters) {
    return ToyWords.train(
            ToyWords.counted(list),
            Stream.concat(Stream.of("method", "tang"), Stream.of(parameters))
                .toArray(String[]::new))
        .segmenter();
  }
}
