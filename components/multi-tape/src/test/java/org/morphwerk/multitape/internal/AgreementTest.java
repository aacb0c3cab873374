package org.morphwerk.multitape.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.notation.TapeGrammarReader;
import org.morphwerk.support.notation.GrammarText;

/** The interpreter checks whole partitions, and the compiler carries obligations along. */
class AgreementTest {
  private static final String FRAME =
      """
      set letter = a b
      tape one = letter x
      tape two = letter
      surface = letter
      variable L M in letter
      expand either(L) = L | (x, L)
      feature F = p q
      rule plain: either(L) => L
      rule both: (+, +) => -
      rule single: + => -
      lexicon pattern { xx F=p; xax; bx F=q }
      lexicon root on two { ab; ba F=q; b; aa F=p }
      lexicon affix { a F=p; b; ab F=q }
      word stem: stem -> pattern root
      word word: word -> affix? stem affix?
      start word
      """;

  private static String pick(Random random, String choices) {
    List<String> all = List.of(choices.split(";"));
    return all.get(random.nextInt(all.size()));
  }

  private static String rules(
      Random random, String name, String centres, String sides, String features) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      String centre = pick(random, centres);
      String surfaces = "-;-;a;b;L;M;a b;^;letter a;.;$;b $";
      text.append("rule " + name + left + ": " + centre + pick(random, " => ; <=> "))
          .append(pick(random, centre.equals("-") ? "a;b;M" : "-;a;b;L;M;L L"))
          .append(
              random.nextInt(4) == 0
                  ? ""
                  : " lexical " + pick(random, sides) + " _ " + pick(random, sides))
          .append(
              random.nextInt(3) > 0
                  ? ""
                  : " surface " + pick(random, surfaces) + " _ " + pick(random, surfaces))
          .append(pick(random, features) + "\n");
    }
    return text.toString();
  }

  private static List<String> words(int length) {
    return length == 0
        ? List.of("")
        : Stream.concat(
                Stream.of(""),
                words(length - 1).stream().flatMap(word -> Stream.of(word + "a", word + "b")))
            .toList();
  }

  @Test
  void theCompiledGrammarGivesWhatTheInterpreterDoes() {
    int readings = 0;
    for (int seed = 0; seed < Integer.getInteger("morphwerk.grammars", 80); seed++) {
      Random random = new Random(seed * 7919L);
      List<String> files = new ArrayList<>();
      files.add(
          FRAME
              + rules(
                  random,
                  "r",
                  "-;a;L;(x, a);(x, L);either(b);+;(+, +);a +;(x a, L)",
                  "-;-;-;a;+;x;^;$;L;(-, b);(x, letter);either(M);+ $;(., +);(-, ^)",
                  " ; ; ; with one(F=p); with two(F=q); with one(F=q) two(F=p)"));
      if (seed % 3 == 0) {
        files.add(
            "set letter = a b\nsurface = letter\nvariable L M in letter\nrule copy: L => L\n"
                + rules(random, "s", "-;a;L;a b", "-;-;a;b;^;$;L", " "));
      }
      readings += compare(files);
    }
    assertThat(readings).isGreaterThan(2000);
  }

  private static int compare(List<String> files) {
    Tapes grammar;
    try {
      grammar = Tapes.of(files.toArray(String[]::new));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("the rules allow no word");
      TapeGrammar read =
          new TapeGrammarReader(
                  files.stream().map(text -> new GrammarText("g", text)).toList(), note -> {})
              .read();
      words(4)
          .forEach(
              word ->
                  assertThat(new MultiTapeModel(read, null).analyze(word))
                      .as("%s", files)
                      .isEmpty());
      return 0;
    }
    Set<String> seen = new TreeSet<>();
    int count = 0;
    for (String word : words(4)) {
      List<String> readings = Tapes.notations(grammar.compiled(), word, warning -> {});
      List<Diagnostic> cutShort = new ArrayList<>();
      List<String> interpreted = Tapes.notations(grammar.interpreted(), word, cutShort::add);
      if (!cutShort.isEmpty()) {
        return 0;
      }
      assertThat(interpreted)
          .as("%s by %s", word, files)
          .containsExactlyInAnyOrderElementsOf(readings);
      seen.addAll(readings);
      count += readings.size();
    }
    for (String reading : seen.stream().limit(2).toList()) {
      List<String> forms = grammar.compiled().generate(reading);
      // Rules that insert freely make more forms than is quick to compare.
      if (forms.size() < 100) {
        assertThat(grammar.forms(reading)).as("%s by %s", reading, files).isNotEmpty();
        assertThat(grammar.compiled().analyze(forms.get(0)))
            .extracting(Reading::notation)
            .contains(reading);
      }
    }
    return count;
  }
}
