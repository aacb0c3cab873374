package org.morphwerk.phrases.internal.written;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Features;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;

class PhraseGrammarTest {
  private static final String FEATURES =
      """
      feature Number = Sing Plur
      feature Case = Nom Acc
      feature Poss = Yes
      tag NNS = NOUN Number=Plur
      tag "," as comma
      class wh = who what
      """;

  private static PhraseGrammar level(String patterns) {
    return Sentences.grammar(FEATURES + "level one {\n" + patterns + "\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "P = DET? ADJ* NOUN# a/DET b/ADJ c/ADJ d/NOUN e/VERB f/NOUN# [P a b c d] e [P f]",
        "P = \"The\" <dog>+# the/DET dogs/NOUN dog/VERB cat/NOUN# [P the dogs dog] cat",
        "P = wh . | PRON(!wh !\"it\")# who/PRON x it/PRON he/PRON# [P who x] it [P he]",
        "P = PRON(Poss=Yes) NOUN(Number=Plur,_)# he/PRON a/NOUN his/PRON:Poss=Yes b/NOUN# he a [P"
            + " his b]",
        "P = NNS comma# a/NOUN:Number=Plur b@, c/NOUN:Number=Sing d@, e@NNS f@,# [P a b] c d [P e"
            + " f]",
        "P = after:DET ADJ before:VERB | ^ X | X $# x/X x/X a/DET b/ADJ c/VERB d/ADJ e/VERB x/X# [P"
            + " x] x a [P b] c d e [P x]",
        "P = DET NOUN# a/DET b/VERB/NOUN# [P a b2]",
        "P = DET NOUN# a/DET b/VERB/NOUN@VERB# a b",
        "P = DET NOUN# a/DET b/NOUN/VERB@VERB# a b2",
        "P = DET NOUN# a/DET b/VERB@NOUN# [P a b]",
        "P agree Number = DET ADJ NOUN# a/DET:Number=Sing b/ADJ c/NOUN:Number=Plur"
            + " d/DET:Number=Sing/DET:Number=Plur e/ADJ f/NOUN:Number=Plur# a b c [P d2 e f]",
        "P = X(left Case right Number)+# a/X:Number=Sing b/X:Case=Nom|Number=Plur c/X# [P a b c]",
        "P = X(left Number right Number)+# a/X:Number=Sing b/X c/X:Number=Plur d/X:Number=Sing# [P"
            + " a b c] [P d]",
        "P agree Case = DET(phrase Case=Acc) NOUN# a/DET:Case=Nom b/NOUN c/DET d/NOUN# a b [P c d]",
        "P = ADP(right Case=Acc) NOUN(left Case)# a/ADP b/NOUN:Case=Nom/NOUN:Case=Acc# [P a b2]"
      })
  void elementsMatchAndChooseReadings(String patterns, String sentence, String parse) {
    assertThat(Sentences.parse(level(patterns), sentence)).isEqualTo(parse);
  }

  @Test
  void theBestTilingWinsAndNotTheLongestMatch() {
    assertThat(
            Sentences.parse(
                level("A = NOUN VERB ADJ; A = NOUN VERB; B = ADJ ADV ADV"),
                "a/NOUN b/VERB c/ADJ d/ADV e/ADV"))
        .isEqualTo("[A a b] [B c d e]");
  }

  @Test
  void aPhraseInheritsFromItsHeadAndHasWhatWasUnified() {
    Sentence sentence =
        Sentences.parsed(
            level("NP plain = DET(phrase Case) head:NOUN(phrase Case) ADV"),
            "a/DET:Case=Acc|Poss=Yes b/NOUN:Case=Nom,Acc|Number=Plur c/ADV");

    assertThat(sentence.phrases())
        .containsExactly(
            new Phrase("NP", 0, 3, 1, Features.parse("Case=Acc|Number=Plur"), "plain", List.of()));
    assertThat(sentence.chunks()).containsExactly(new Chunk("NP", 0, 3));
  }

  @Test
  void earlierChunksAndPhrasesStay() {
    Sentence sentence = Sentences.of("a/NOUN b/NOUN c/NOUN");
    sentence.setChunks(List.of(new Chunk("OTHER", 1, 2)));
    level("A = NOUN").process(sentence);
    level("B = NOUN+").process(sentence);

    assertThat(sentence.chunks()).extracting(Chunk::type).containsExactly("A", "OTHER", "A");
    assertThat(sentence.phrases()).extracting(Phrase::type).containsExactly("A", "A", "A");
  }

  @Test
  void anUndeclaredTagGetsOneWarning() {
    List<Diagnostic> warnings = new ArrayList<>();
    Messages.redirect(warnings::add);
    try {
      PhraseGrammar grammar = level("A = NOUN");
      Sentences.parsed(grammar, "a/NOUN/VERB@NNS b/NOUN@NN c/NOUN/VERB@VBZ d/NOUN/VERB@VBD");
      Sentences.parsed(grammar, "c/NOUN/VERB@VBZ");
    } finally {
      Messages.redirect(null);
    }

    assertThat(warnings).singleElement().asString().contains("does not declare the tag VBZ");
  }

  @Test
  void aHigherLevelChoosesAmongTheReadingsInsideAPhraseAndMayComeFirstInTheFile() {
    PhraseGrammar grammar =
        Sentences.grammar(
            FEATURES
                + """
                chunks NP=noun
                level top { S = ^ NP(phrase Number) head:VERB(phrase Number) $ }
                level low { NP agree Number = DET NOUN }
                """);
    String sentence = "the/DET sheep/NOUN:Number=Sing/NOUN:Number=Plur sleep/VERB:Number=Plur";

    assertThat(Sentences.parse(grammar, sentence)).isEqualTo("[S [NP the sheep2] sleep]");
    assertThat(Sentences.parsed(grammar, sentence).chunks())
        .containsExactly(new Chunk("noun", 0, 2));
    assertThat(Sentences.parse(grammar, "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "level c { NP = NP PP }; level b { PP = ADP NP }; level a { NP = NOUN }# a/NOUN b/ADP"
            + " c/NOUN# [NP [NP a] [PP b [NP c]]]",
        "level c { S = NP VERB }; level a { NP = DET NOUN }; level b { NP = ADJ NOUN }# a/ADJ"
            + " b/NOUN c/VERB# [S [NP a b] c]",
        "level a { A = NOUN(Case=Nom) }; level b { B = A(Case=Acc) }# a/NOUN:Case=Nom,Acc# [A a]"
      })
  void levelsRunAfterThoseThatTheyNeedAndSeeWhatThoseNarrowed(
      String levels, String sentence, String parse) {
    assertThat(Sentences.parse(Sentences.grammar(FEATURES + levels), sentence)).isEqualTo(parse);
  }

  @Test
  void explainNamesThePatternAndTheFeatureThatClashed() {
    assertThat(
            level("NP plain agree Number = DET? NOUN")
                .explain(Sentences.of("a/DET:Number=Sing dogs/NOUN:Number=Plur")))
        .containsPattern("NP +Number=Plur +plain, g.phrases:8")
        .contains("'a dogs' is no NP (plain, g.phrases:8): at 'dogs', Number is Plur, not Sing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "level a { NP = DET NUON }# 1:20: error: unknown symbol 'NUON'; did you mean 'NOUN'?",
        "level a { A = B }; level b { B = A }# 1:11: error: the levels form a cycle: 'a' needs B"
            + " (line 1) from 'b', and 'b' needs A (line 1) from 'a'",
        "level a { A = NOUN; B = A A }# 1:21: error: the levels form a cycle: 'a' needs A (line 1)"
            + " from 'a'",
        "level a { A agree Cas = NOUN }# 1:19: error: unknown feature 'Cas'",
        "level a { A = NOUN(Tense=Past) }# 1:20: error: nothing defines this",
        "level a { A = hed:NOUN }# 1:15: error: unknown role 'hed'",
        "level a { A = ^ before:NOUN }# 1:11: error: this pattern covers no word",
        "level a { NOUN = ADJ }# 1:11: error: a phrase cannot be called like",
        "level a { A ADJ NOUN }# 1:17: error: 'cost', 'agree' or '=' is expected",
        "level a { A = after:(DET ADJ) NOUN }# 1:15: error: a context is one neighbour",
        "level a { A = after:DET(phrase Case) NOUN }# 1:15: error: a context is only tested",
        "level a { A = NOUN (Case=Nom) }# 1:21: error: 'Case' is a feature",
        "level a { NNS = NOUN }# 1:11: error: a tag has the name 'NNS' already",
        "level a# 1:1: error: this level has no patterns",
        "NP = NOUN# 1:1: error: a pattern belongs in the braces of a level",
        "chunks VP; level a { A = NOUN }# 1:8: error: unknown symbol 'VP'"
      })
  void aBadPatternGetsItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Sentences.grammar(text + "\n" + FEATURES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("g.phrases:" + message);
  }

  @Test
  void theWorkGrowsLinearlyWhenEveryWordHasTwentyReadings() {
    PhraseGrammar grammar =
        level(
            "A agree Case = (NOUN(left Number right Number) | ADJ | VERB)* head:NOUN; B cost 0 = .+"
                + " \"never\"");
    String word =
        "w"
            + Stream.of("NOUN", "ADJ", "VERB", "DET", "X")
                .flatMap(
                    pos ->
                        Stream.of(
                                "Sing|Case=Nom", "Sing|Case=Acc", "Plur|Case=Nom", "Plur|Case=Acc")
                            .map(end -> "/" + pos + ":Number=" + end))
                .collect(Collectors.joining())
            + " ";
    long[] steps = new long[2];
    for (int run = 0; run < 2; run++) {
      LevelParser tiling =
          grammar.tiling(
              grammar.levels().get(0),
              grammar.words(Sentences.of(word.repeat(run == 0 ? 1000 : 10_000)).words()));
      assertThat(tiling.run()).singleElement().returns(run == 0 ? 1000 : 10_000, ParseNode::end);
      steps[run] = tiling.steps();
    }

    assertThat((double) steps[1] / steps[0]).isBetween(9.9, 10.1);
  }

  /** The twin tries every tiling, with every choice of readings. */
  @Property(seed = "5", tries = 200, shrinking = ShrinkingMode.OFF)
  void noTilingIsCheaperThanTheOneFound(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> classes = List.of("NOUN", "VERB", "ADJ");
    Map<String, Integer> costs = new LinkedHashMap<>();
    while (costs.size() < 5) {
      costs.put(
          random
                  .ints(1 + random.nextInt(3), 0, 3)
                  .mapToObj(i -> classes.get(i) + List.of("", "", "+", "?").get(random.nextInt(4)))
                  .collect(Collectors.joining(" "))
              + " "
              + classes.get(random.nextInt(3)),
          random.nextInt(6));
    }
    List<String> patterns = List.copyOf(costs.keySet());
    PhraseGrammar grammar =
        level(
            patterns.stream()
                .map(
                    pattern ->
                        "P"
                            + patterns.indexOf(pattern)
                            + " cost "
                            + costs.get(pattern)
                            + " agree Number = "
                            + pattern)
                .collect(Collectors.joining("\n")));
    Sentence sentence =
        Sentences.of(
            Stream.generate(
                    () ->
                        "w"
                            + random
                                .ints(2, 0, 3)
                                .mapToObj(
                                    i ->
                                        "/"
                                            + classes.get(i)
                                            + List.of("", ":Number=Sing", ":Number=Plur")
                                                .get(random.nextInt(3)))
                                .collect(Collectors.joining()))
                .limit(7)
                .collect(Collectors.joining(" ")));

    List<Word> words = sentence.words();
    int[] best = new int[words.size() + 1];
    for (int end = 1; end <= words.size(); end++) {
      best[end] = best[end - 1] + 2;
      for (int begin = 0; begin < end; begin++) {
        for (String pattern : patterns) {
          best[end] =
              matches(pattern, words.subList(begin, end))
                  ? Math.min(best[end], best[begin] + costs.get(pattern))
                  : best[end];
        }
      }
    }

    grammar.process(sentence);
    assertThat(
            2 * words.size()
                + sentence.phrases().stream()
                    .mapToInt(
                        phrase ->
                            costs.get(patterns.get(phrase.type().charAt(1) - '0'))
                                - 2 * (phrase.end() - phrase.begin()))
                    .sum())
        .isEqualTo(best[words.size()]);
  }

  private static boolean matches(String pattern, List<Word> words) {
    return IntStream.range(0, 1 << words.size())
        .anyMatch(
            choice -> {
              List<Reading> readings =
                  IntStream.range(0, words.size())
                      .mapToObj(i -> words.get(i).analysis().readings().get(choice >> i & 1))
                      .toList();
              return readings.stream()
                          .flatMap(reading -> reading.features().values("Number").stream())
                          .distinct()
                          .count()
                      < 2
                  && readings.stream()
                      .map(reading -> reading.pos().orElseThrow().substring(0, 1))
                      .collect(Collectors.joining())
                      .matches(pattern.replaceAll("OUN|ERB|DJ| ", ""));
            });
  }
}
